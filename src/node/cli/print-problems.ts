import { describePlace, type Problem } from '../../scenario/problem.ts';
import { printable } from '../system/terminal.ts';

export function printProblems(
  problems: readonly Problem[],
  stream: NodeJS.WritableStream = process.stderr,
): void {
  for (const problem of problems) {
    const heading = [problem.severity, describePlace(problem), problem.message].filter(Boolean).join(': ');
    stream.write(`${printable(heading)}\n  ${printable(problem.remedy)}\n`);
  }
}
