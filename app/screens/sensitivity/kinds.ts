import { ChartBarBig, ChartSpline, FileText, Grid3x3, Search, type LucideIcon } from 'lucide-react';
import { describeVariable } from '../../../src/analysis/studies/variable.ts';
import { counted } from '../../../src/common/wording.ts';
import type { Scenario } from '../../../src/scenario/scenario.ts';
import type { SavedStudy } from '../../store/saved-studies.ts';

export const KINDS: Record<
  SavedStudy['study']['kind'],
  { title: string; icon: LucideIcon; question: string }
> = {
  sweep: { title: 'Sweep', icon: ChartSpline, question: 'How do the results change with one parameter?' },
  tornado: { title: 'Tornado', icon: ChartBarBig, question: 'Which inputs move the answer most?' },
  grid: { title: 'Grid', icon: Grid3x3, question: 'For which pairs of values is a program equivalent?' },
  search: { title: 'Program search', icon: Search, question: 'What is the cheapest equivalent program?' },
  sets: {
    title: 'Sensitivity file',
    icon: FileText,
    question: 'How far are estimated emissions from true ones?',
  },
};

/** What tells a study from others of its kind. */
export function studyDetail(scenario: Scenario, { study, file }: SavedStudy): string {
  if (study.kind === 'sets') return `${file?.split('/').at(-1)}, ${counted(study.sets.length, 'set')}`;
  const titles = study.axes.map(({ variable }) => describeVariable(scenario, variable).title);
  return study.kind === 'sweep' || study.kind === 'grid' ? titles.join(' × ') : (study.program ?? '');
}
