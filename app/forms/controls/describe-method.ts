import { counted } from '../../../src/common/wording.ts';
import { METHOD_PARAMETERS } from '../../../src/scenario/parameters/method.ts';
import { resolveValues } from '../../../src/scenario/parameters/resolve.ts';
import type { ParameterSet } from '../../../src/scenario/scenario.ts';

/** For example `Screens sites, 4 a year`. */
export function describeMethod(method: ParameterSet): string {
  const values = resolveValues(METHOD_PARAMETERS, method);
  if (!values.measurement_scale || !values.deployment_type) return 'Not complete';
  const work = { component: 'Tags leaks', equipment: 'Screens equipment', site: 'Screens sites' }[
    values.measurement_scale
  ];
  if (values.deployment_type === 'stationary') return `${work}, every day`;
  if (values.is_follow_up) return `${work}, on a flag`;
  if (values.survey_interval) return `${work}, every ${counted(values.survey_interval, 'day')}`;
  return values.surveys_per_year === undefined
    ? `${work}, on a schedule`
    : `${work}, ${values.surveys_per_year} a year`;
}
