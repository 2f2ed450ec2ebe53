import type { Reason } from '../../../scenario/parameters/conditions.ts';
import type { MethodParameters } from '../../../scenario/parameters/method.ts';

/** A parameter that other values leave without effect. `subject` stands for its key where only part of it is idle. */
export type Idle<T> = Reason & { key: keyof T & string; subject?: string };
type Findings = (Idle<MethodParameters> | false)[];

const INSTANT = 'follow_up.instant_threshold';
const SHORT = 'rolling_average.small_window_threshold';
const LONG = 'rolling_average.large_window_threshold';

function ofSensor(method: MethodParameters): Findings {
  const key = 'sensor.minimum_detection_limit';
  const [limit, , , floor = 0] = method[key];
  const isFixed = method['sensor.type'] === 'default';
  const [low, high] = method['sensor.quantification_error.quantification_parameters'];
  return [
    !isFixed &&
      method[key].length === 3 && {
        key,
        subject: `The third value of ${key}`,
        why: `${method['sensor.type']} takes two constants, and a floor is the fourth value`,
        remedy: 'Remove it. For a floor in g/s, write [a, b, 0, floor].',
      },
    isFixed &&
      floor > 0 && {
        key,
        subject: `The ${floor > limit ? 'first' : 'fourth'} value of ${key}`,
        why: `of a fixed limit and a floor only the higher counts, which is ${Math.max(limit, floor)} g/s`,
        remedy: 'Give that value alone.',
      },
    typeof low === 'number' &&
      low === high &&
      method['sensor.quantification_error.quantification_type'] === 'uniform' && {
        key: 'sensor.quantification_error.quantification_type',
        why: `the error is always ${low}%`,
        remedy: 'Give a lower and a higher error in quantification_parameters, or remove it.',
      },
  ];
}

/** Whether the long mean can reach its threshold only after some short mean within it has reached `least`. */
function isShortMeanFirst(method: MethodParameters, least: number, hasBaseline: boolean): boolean {
  const [short, long] = [method['rolling_average.small_window'], method['rolling_average.large_window']];
  // Of the short windows that it takes to cover a long one, one has at least this share of its mean.
  const share = long / (short * Math.ceil(long / short));
  return long >= short && (share === 1 || !hasBaseline) && share * (method[LONG] ?? NaN) >= least;
}

function ofFlags(method: MethodParameters, hasBaseline: boolean): Findings {
  const isMobile = method.deployment_type === 'mobile';
  const key = isMobile ? 'follow_up.threshold' : SHORT;
  const [threshold, instant] = [method[key], method[INSTANT] ?? Infinity];
  const hasLong = !isMobile && method[LONG] !== undefined;
  const isPoolIdle = instant <= threshold && !hasLong;
  const flagsAtOnce = method['follow_up.proportion'] === 1 && method['follow_up.delay'] === 0;
  // A pool that flags nothing can still hold sites under the threshold, and combine their readings.
  const combines =
    isMobile &&
    method['follow_up.interaction_priority'] === 'proportion' &&
    method['follow_up.redundancy_filter'] !== 'recent';
  const byInstant = {
    why: `${INSTANT} is not above ${key}, so every site that is flagged is flagged at once`,
    remedy: `Raise ${INSTANT} above ${key}, or remove it.`,
  };
  const priority = 'follow_up.interaction_priority';
  return [
    instant < threshold && {
      key,
      why: `${INSTANT} is lower, and flags every site that reaches it at once`,
      remedy: `Raise ${INSTANT} above it, or remove ${INSTANT}.`,
    },
    isPoolIdle && { key: 'follow_up.proportion', ...byInstant },
    method['follow_up.proportion'] === 0 &&
      instant === Infinity &&
      method.false_alarm_chance + method['follow_up.least_per_round'] === 0 && {
        key: 'follow_up.proportion',
        subject: 'Screening',
        why: `with a follow_up.proportion of 0 and no ${INSTANT}, no site is ever flagged`,
        remedy: 'Raise follow_up.proportion.',
      },
    isPoolIdle && !combines && { key: 'follow_up.delay', ...byInstant },
    isPoolIdle && !combines && { key: priority, ...byInstant },
    flagsAtOnce && {
      key: priority,
      why: 'follow_up.proportion is 1, so every site over the threshold is flagged either way',
      remedy: 'Lower follow_up.proportion, or remove it.',
    },
    threshold === 0 &&
      !hasLong && {
        key: priority,
        why: `${key} is 0, so every site with a detection reaches it`,
        remedy: `Raise ${key}, or remove it.`,
      },
    !hasLong && {
      key: 'rolling_average.large_window',
      why: `${LONG} is not set`,
      remedy: 'Set that threshold, or remove the window.',
    },
    // A site that has to wait in the pool can be kept there by its long mean.
    flagsAtOnce &&
      isShortMeanFirst(method, Math.min(threshold, instant), hasBaseline) && {
        key: LONG,
        why: `the short mean always reaches ${instant < threshold ? INSTANT : SHORT} first, and flags the site`,
        remedy: 'Raise that threshold above this one, or remove this one.',
      },
  ];
}

/** `hasBaseline` says whether any site may have a site baseline. */
export const idleInMethod = (method: MethodParameters, hasBaseline: boolean): Findings => [
  ...ofSensor(method),
  ...ofFlags(method, hasBaseline),
  method.uptime === 0 && {
    key: 'uptime',
    subject: 'The monitor',
    why: 'with an uptime of 0 it never reads',
    remedy: 'Raise its uptime.',
  },
  method.surveys_per_year !== undefined && {
    key: 'survey_offset',
    why: 'it is for a survey_interval, and this method has surveys_per_year',
    remedy: 'Remove it, or use an interval.',
  },
  method['time_between_sites.file'] !== undefined && {
    key: 'time_between_sites.values',
    why: 'travel times are drawn from time_between_sites.file',
    remedy: 'Remove one of the two.',
  },
];
