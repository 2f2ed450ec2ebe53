import { MOBILE, onlyIf, type Condition } from './conditions.ts';
import { boolean, choice, integer, number, text } from './parameter.ts';

export const PREFERRED = 'follow_up.preferred_method';

const group = 'Flagging for follow-up';
const SCREENS: Condition = {
  holds: (method) => method.measurement_scale !== 'component',
  why: 'a component-scale method tags leaks itself, and flags no sites',
  remedy: 'Remove it, or set it on the method that screens.',
};
const screens = onlyIf(SCREENS);
const screensOnVisits = (remedy: string) =>
  onlyIf(SCREENS, { ...MOBILE, why: 'a stationary method flags by rolling means', remedy });
const screensDaily = (remedy = 'Remove it, or make the method stationary.') =>
  onlyIf(SCREENS, {
    holds: (method) => method.deployment_type === 'stationary',
    why: 'a mobile method has no rolling means',
    remedy,
  });

/** The part of a method's parameters that says which readings call out a follow-up. */
export const FOLLOW_UP_PARAMETERS = {
  'follow_up.preferred_method': text({
    group,
    label: 'Follow-up method',
    refersTo: 'method',
    whenUnset: 'the only one in the program',
    applies: screens,
    help: 'The method that visits the sites that this one flags.',
  }),
  'follow_up.threshold': number({
    group,
    label: 'Follow-up threshold',
    unit: 'g/s',
    default: 0,
    min: 0,
    applies: screensOnVisits('Use rolling_average.small_window_threshold.'),
    help: 'A site measured at or above this rate waits in the pool to be flagged.',
  }),
  'rolling_average.small_window': integer({
    group,
    label: 'Short window',
    unit: 'days',
    default: 7,
    min: 1,
    max: 3650,
    applies: screensDaily(),
    help: 'How many daily readings the short rolling mean covers.',
  }),
  'rolling_average.small_window_threshold': number({
    group,
    label: 'Short window threshold',
    unit: 'g/s',
    default: 0,
    min: 0,
    applies: screensDaily('Use follow_up.threshold.'),
    help: 'A site is in the pool while its short mean is above 0 and at or above this rate.',
  }),
  'rolling_average.large_window': integer({
    group,
    label: 'Long window',
    unit: 'days',
    default: 30,
    min: 1,
    max: 3650,
    applies: screensDaily(),
    help: 'How many daily readings the long rolling mean covers.',
  }),
  'rolling_average.large_window_threshold': number({
    group,
    label: 'Long window threshold',
    unit: 'g/s',
    min: 0,
    whenUnset: 'not used',
    applies: screensDaily(),
    help: 'A site is also in the pool while its long mean is above 0 and at or above this rate.',
  }),
  site_baseline: number({
    group,
    label: 'Site baseline',
    unit: 'g/s',
    default: 0,
    min: 0,
    extension: true,
    applies: screens,
    help: 'The routine emissions of a site, taken off its readings before thresholds apply. Estimated emissions use the whole reading.',
  }),
  'follow_up.instant_threshold': number({
    group,
    label: 'Instant threshold',
    unit: 'g/s',
    min: 0,
    whenUnset: 'not used',
    advanced: true,
    applies: screens,
    help: 'A site at or above this rate is flagged at once and goes ahead of other flags.',
  }),
  'follow_up.proportion': number({
    group,
    label: 'Share of the pool flagged',
    default: 1,
    min: 0,
    max: 1,
    applies: screens,
    help: 'The share of the sites in the pool that are flagged, largest rates first.',
  }),
  'follow_up.delay': integer({
    group,
    label: 'Pool is held for',
    unit: 'days',
    default: 0,
    min: 0,
    max: 100_000,
    advanced: true,
    applies: screens,
    help: 'Days from the first site entering the pool until sites are flagged from it.',
  }),
  'follow_up.interaction_priority': choice({
    group,
    label: 'Apply first',
    default: 'threshold',
    choices: { threshold: 'Threshold, then share', proportion: 'Share, then threshold' },
    advanced: true,
    applies: screens,
    help: 'Whether the share is taken of the sites over the threshold, or of all sites with a detection.',
  }),
  'follow_up.redundancy_filter': choice({
    group,
    label: 'Repeat readings',
    default: 'recent',
    choices: { recent: 'Use the latest', max: 'Use the highest', average: 'Use the mean' },
    advanced: true,
    applies: screensOnVisits('Remove it: rolling_average.small_window combines the readings.'),
    help: 'How readings are combined while a site is in the pool or waits for its follow-up.',
  }),
  'follow_up.least_per_round': integer({
    group,
    label: 'Least follow-ups a round',
    default: 0,
    min: 0,
    max: 1_000_000,
    advanced: true,
    extension: true,
    applies: onlyIf(SCREENS, {
      holds: (method) => method.deployment_type !== 'stationary' && method.is_follow_up !== true,
      why: 'only a scheduled mobile method has rounds',
      remedy: 'Remove it.',
    }),
    help: 'When a round of the sites raises fewer flags than this, the sites with the next highest readings are flagged too.',
  }),
  false_alarm_chance: number({
    group,
    label: 'Chance of a false alarm',
    default: 0,
    min: 0,
    max: 1,
    advanced: true,
    extension: true,
    applies: screens,
    help: 'For each screening of a site, or each day of a monitor: the chance of a flag whatever the site emits. It costs a follow-up.',
  }),
  'follow_up.sort_by_rate': boolean({
    group,
    label: 'Largest emitters first',
    default: true,
    advanced: true,
    applies: screens,
    help: 'Flagged sites are visited by falling measured rate. When off, in the order flagged.',
  }),
};
