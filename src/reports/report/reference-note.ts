import { rolesOf } from '../../scenario/edits/programs.ts';
import { groundsOf, MARKS, tally } from '../../scenario/rules/marks.ts';
import { isAsTemplate, provenanceOf } from '../../scenario/rules/provenance.ts';
import type { Scenario } from '../../scenario/scenario.ts';

/** What a reference that was made from a rule rests on, to stand before the verdicts. */
export function referenceNote(scenario: Scenario): { text: string; isInDoubt: boolean } | undefined {
  const program = scenario.programs[rolesOf(scenario).reference];
  const reference = program && provenanceOf(scenario, program);
  if (!reference) return undefined;
  const counts = tally(groundsOf(reference)).map(
    ([mark, count]) => `${MARKS[mark].label.toLowerCase()}, ${count}`,
  );
  const isChanged = !isAsTemplate(reference);
  const decisive = reference.lines.filter(({ isDecisive }) => isDecisive);
  return {
    text: [
      `The reference, ${reference.program}, is made from a template of ${reference.rule.citation}${isChanged ? ', and has been changed since' : ''}.`,
      `The statements that it rests on are marked: ${counts.join('; ')}.`,
      ...decisive.map(({ says }) => `${MARKS.assumed.label}: ${says}`),
    ].join(' '),
    isInDoubt:
      isChanged || decisive.length > 0 || reference.lines.some(({ mark }) => mark === 'not verified'),
  };
}
