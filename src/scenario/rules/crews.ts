import { METHOD_PARAMETERS } from '../parameters/method.ts';
import { resolveValues } from '../parameters/resolve.ts';
import type { ParameterSet } from '../scenario.ts';

/** The crews with which a method can visit so many sites in one day, and travel back. */
export function crewsForADay(method: ParameterSet, siteCount: number): number {
  const values = resolveValues(METHOD_PARAMETERS, method);
  const travel = values['time_between_sites.values'].reduce((most, minutes) => Math.max(most, minutes), 0);
  const perCrew = Math.floor((60 * values.max_workday - travel) / ((values.survey_time ?? 0) + travel));
  return Math.max(1, Math.ceil(siteCount / Math.max(1, perCrew || 1)));
}
