import { counted } from '../../common/wording.ts';
import { automaticCrews } from '../../reports/report/crews.ts';
import { loadInputs, type InputOptions } from '../system/load-inputs.ts';
import { printable } from '../system/terminal.ts';
import { printProblems } from './print-problems.ts';

/** Lists the problems of a scenario. Gives the exit code. */
export async function check(paths: string[], options: InputOptions): Promise<number> {
  const { model, problems } = await loadInputs(paths, options);
  printProblems(problems, process.stdout);
  const count = (severity: string) =>
    counted(problems.filter((problem) => problem.severity === severity).length, severity);
  const tally = `${count('error')}, ${count('warning')}.`;
  if (!model) {
    console.log(tally);
    return 1;
  }
  const { siteCount, programs, dayCount } = model.info;
  const size = [counted(siteCount, 'site'), counted(programs.length, 'program'), counted(dayCount, 'day')];
  const crews = automaticCrews(model.info);
  if (crews) console.log(printable(crews));
  console.log(`${tally} Ready to run: ${size.join(', ')}.`);
  return 0;
}
