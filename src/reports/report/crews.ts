import { groups } from 'd3-array';
import { quote } from '../../common/suggest.ts';
import { counted } from '../../common/wording.ts';
import type { RunInfo } from '../../engine/summary.ts';

/** How many crews the model gave each scheduled method whose `crew_count` is 0. Undefined if there is none. */
export function automaticCrews({ programs }: RunInfo): string | undefined {
  const automatic = programs
    .flatMap(({ methods }) => methods)
    .filter(({ hasAutomaticCrews, isFollowUp, crews }) => hasAutomaticCrews && !isFollowUp && crews > 0);
  const counts = groups(automatic, ({ crews }) => crews).map(([crews, methods]) => {
    const names = [...new Set(methods.map(({ name }) => quote(name)))];
    return `${counted(crews, 'crew')} ${names.length > 1 ? 'each for' : 'for'} ${names.join(', ')}`;
  });
  return counts.length > 0
    ? `Automatic crews, the fewest that finish the schedule: ${counts.join('; ')}.`
    : undefined;
}
