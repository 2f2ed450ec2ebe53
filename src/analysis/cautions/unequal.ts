import { greatest, sum } from 'd3-array';
import { quote } from '../../common/suggest.ts';
import { grouped } from '../../common/wording.ts';
import type { Caution } from '../../engine/summary.ts';
import type { Judgement } from '../verdicts/judge.ts';
import { meanWait, methodsOf, type Subject } from './subject.ts';
import { about, percent } from './wording.ts';

const ECONOMICS = [
  ['globalWarmingPotential', 'a global warming potential of #'],
  ['gasPricePerMmbtu', 'a gas price of $# per MMBtu'],
  ['carbonPricePerTonne', 'a carbon price of $# per t CO2e'],
  ['discountPercent', 'a discount rate of #%'],
] as const;

function ofEconomics(subject: Subject, reference: Subject): Caution[] {
  const [own, other] = [subject, reference].map(({ info, program }) => info.programs[program]);
  const terms = ECONOMICS.filter(([key]) => own[key] !== other[key]).map(
    ([key, words]) => `${words.split('#').join(grouped(own[key]))} against ${grouped(other[key])}`,
  );
  if (terms.length === 0) return [];
  return [
    {
      message: `Its money figures are not on the same terms as the reference’s: ${terms.join(', and ')}.`,
      remedy: 'Give both programs the same economics. The verdict, which goes by methane, is not affected.',
    },
  ];
}

const MOST_PACE_DIFFERENCE = 0.15;

/**
 * Every method starts with a survey, so a part year gives the one that surveys seldom more than its share. Deployment
 * years give less, unless another method takes over.
 */
function ofPace(subject: Subject, reference: Subject): Caution[] {
  const { periodYears } = subject.info;
  const [own, other] = [subject, reference].map((each) => {
    const paces = methodsOf(each)
      .map(({ surveyPace }) => surveyPace)
      .filter(Boolean);
    return paces.length === 0 ? 1 : Math.max(...paces, Math.min(1, sum(paces)));
  });
  if (Math.abs(own - other) < MOST_PACE_DIFFERENCE) return [];
  return [
    {
      message: `Over the ${grouped(Number(periodYears.toFixed(2)))} years simulated, its surveys come at ${percent(own)} of their stated frequency, and the reference’s at ${percent(other)}.`,
      remedy: 'Simulate whole years, with both programs deployed in all of them.',
    },
  ];
}

/**
 * The fewest crews that finish a schedule may take most of each round to do so. The leaks of the first day run on
 * meanwhile, which costs about that wait's share of the period. That is rough, so it is told where twice as much could turn the verdict.
 */
function ofSlowCrews(
  subject: Subject,
  reference: Subject,
  { differencePercent, verdict }: Judgement,
): Caution[] {
  const slowest = (each: Subject) =>
    greatest(
      methodsOf(each).filter(({ isFollowUp }) => !isFollowUp),
      meanWait,
    );
  const [behind, ahead] = (verdict === 'equivalent' ? [reference, subject] : [subject, reference]).map(
    slowest,
  );
  if (!behind?.hasAutomaticCrews || !ahead) return [];
  const points = (100 * (meanWait(behind) - meanWait(ahead))) / subject.info.dayCount;
  if (!(points >= Math.max(1, Math.abs(differencePercent.mean + subject.info.marginPercent) / 2))) return [];
  return [
    {
      message: `With automatic crews, a site waits ${about(meanWait(behind))} days for its survey by ${quote(behind.name)}, against ${about(meanWait(ahead))} by ${quote(ahead.name)}. That alone moves the difference by about ${about(points)} points.`,
      remedy: 'Set each crew_count to the crews that would really work.',
    },
  ];
}

/** What makes a comparison with the reference unequal, other than the methods. */
export const unequalCautions = (subject: Subject, reference: Subject, judgement?: Judgement): Caution[] => [
  ...ofEconomics(subject, reference),
  ...ofPace(subject, reference),
  ...(judgement ? ofSlowCrews(subject, reference, judgement) : []),
];
