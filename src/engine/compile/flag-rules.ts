import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import type { FlagRules } from '../model.ts';

export function checkDeployment(method: Section<MethodParameters>, problems: ProblemList): void {
  if (method.values.deployment_type === 'mobile' || !method.values.is_follow_up) return;
  const message = 'A stationary method cannot be a follow-up: it has no crews to send.';
  problems.error(method.place('is_follow_up'), message, 'Make it mobile, or turn is_follow_up off.');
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
    falseAlarmChance: values.false_alarm_chance,
    leastPerRound: values.is_follow_up ? 0 : values['follow_up.least_per_round'],
    siteBaseline,
  };
}
