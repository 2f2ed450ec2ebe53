import { groups } from 'd3-array';
import { quote } from '../../common/suggest.ts';
import { classesInUse, MARKS, merged, NOT_COVERED_TEXT, type Line } from '../../scenario/rules/marks.ts';
import {
  isAsTemplate,
  provenanceOf,
  templateIdOf,
  unknownTemplateText,
  type Provenance,
} from '../../scenario/rules/provenance.ts';
import { writeClasses } from '../../scenario/rules/site-classes.ts';
import { programName, type Scenario } from '../../scenario/scenario.ts';
import { markup, table, type Content, type Markup } from './html.ts';
import { referenceNote } from './reference-note.ts';

const cellsOf = (
  { mark, says, paragraph, inPlaceOf, methods = [] }: Line,
  under = methods.join('; '),
): Content[] => [
  markup`<span class="standing" data-mark="${mark}">${MARKS[mark].label}</span>`,
  markup`${says}${inPlaceOf && markup` <i>The template has: ${inPlaceOf}</i>`}${under && markup`<small>${under}</small>`}`,
  paragraph,
];

const marksTable = (subject: string, rows: Content[][]) =>
  table('marks', ['Mark', subject, 'Paragraph'], rows);
const linesTable = (subject: string, lines: readonly Line[]) =>
  marksTable(
    subject,
    lines.map((line) => cellsOf(line)),
  );

/** Programs of one rule, with the same classes for their sites. */
function ruleSection(programs: Provenance[]): Markup {
  const [{ rule, classes }] = programs;
  const ofClasses = classesInUse(rule, classes).map(({ types, source }): Content[] =>
    source
      ? cellsOf(source, types.join('; '))
      : [false, markup`${NOT_COVERED_TEXT}<small>${types.join('; ')}</small>`, false],
  );
  const ofPrograms = programs.map((each) => [
    each.program,
    each.template.name,
    isAsTemplate(each) ? 'As in the template' : markup`<b>Changed</b>`,
  ]);
  const named = ({ program, lines }: Provenance) =>
    lines.map((line) =>
      line.mark === 'changed'
        ? { ...line, methods: [[...(line.methods ?? []), `in ${program}`].join(', ')] }
        : line,
    );
  return markup`<h3>${rule.citation}</h3>
${table('programs', ['Program', 'Template', 'Its values'], ofPrograms)}${linesTable('The text', rule.standing)}
${marksTable('Class, with the site types that the analyst put in it', ofClasses)}
${linesTable('Value, with its methods', merged(programs.flatMap(named)))}
${linesTable('Not modelled', rule.notModelled)}`;
}

/** Where the programs made from rules have their values from, and a line on the reference to stand before the verdicts. */
export function rulesOf(scenario: Scenario): { lead?: Markup; section?: Markup } {
  const found = scenario.programs.map((program) => provenanceOf(scenario, program));
  const unknown = scenario.programs.flatMap((program, index) => {
    const id = templateIdOf(program);
    return id === undefined || found[index]
      ? []
      : markup`<p class="caution">In ${quote(programName(program))}: ${unknownTemplateText(id)}</p>`;
  });
  const alike = groups(
    found.filter((each) => each !== undefined),
    ({ rule, classes }) => JSON.stringify([rule.citation, writeClasses(classes).sort()]),
  );
  if (alike.length + unknown.length === 0) return {};
  const note = referenceNote(scenario);
  const meanings = Object.values(MARKS).map(({ label, meaning }) => markup` <b>${label}:</b> ${meaning}.`);
  return {
    lead:
      note &&
      markup`<p class="lead ${note.isInDoubt ? 'caution' : 'note'}">${note.text} See the section Rules.</p>`,
    section: markup`<p>A verdict compares methane under these inputs. It does not say whether a program complies with a rule.</p>
<p class="note">${meanings}</p>${unknown}${alike.map(([, programs]) => ruleSection(programs))}`,
  };
}
