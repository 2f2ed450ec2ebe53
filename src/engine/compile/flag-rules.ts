import type { FlagRules } from '../model.ts';
import type { MethodParameters } from '../parameters/method.ts';
import type { Section } from '../parameters/resolve.ts';
import type { ProblemList } from '../problem.ts';

/** Settings that would change results on the other kind of method, with what stands in their place. */
export const NOT_FOR_STATIONARY = {
  'cost.per_site': 'Use cost.per_day, which is charged for each site.',
  'follow_up.threshold': 'Use rolling_average.small_window_threshold.',
} as const;

export function checkDeployment(method: Section<MethodParameters>, problems: ProblemList): void {
  const { values } = method;
  if (values.deployment_type === 'mobile') {
    const key = 'rolling_average.small_window_threshold';
    if (values[key] === 0) return;
    return problems.warn(
      method.place(key),
      `${key} has no effect on a mobile method.`,
      'Use follow_up.threshold.',
    );
  }
  if (values.is_follow_up) {
    const message = 'A stationary method cannot be a follow-up: it has no crews to send.';
    problems.error(method.place('is_follow_up'), message, 'Make it mobile, or turn is_follow_up off.');
  }
  for (const key of Object.keys(NOT_FOR_STATIONARY) as (keyof typeof NOT_FOR_STATIONARY)[]) {
    if (values[key] === 0) continue;
    problems.warn(method.place(key), `${key} has no effect on a stationary method.`, NOT_FOR_STATIONARY[key]);
  }
}

export function compileFlagRules(values: MethodParameters, siteBaseline: Float64Array): FlagRules {
  const largeThreshold = values['rolling_average.large_window_threshold'];
  return {
    threshold: values['follow_up.threshold'],
    instantThreshold: values['follow_up.instant_threshold'] ?? Infinity,
    delay: values['follow_up.delay'],
    proportion: values['follow_up.proportion'],
    proportionFirst: values['follow_up.interaction_priority'] === 'proportion',
    redundancyFilter: values['follow_up.redundancy_filter'],
    sortByRate: values['follow_up.sort_by_rate'],
    smallWindow: {
      readings: values['rolling_average.small_window'],
      threshold: values['rolling_average.small_window_threshold'],
    },
    largeWindow:
      largeThreshold === undefined
        ? undefined
        : { readings: values['rolling_average.large_window'], threshold: largeThreshold },
    siteBaseline,
  };
}
