import type { SetAddress } from '../../src/engine/scenario/edits/set-value.ts';
import { Card } from '../controls/card.tsx';

/** A card for each group of a level's parameters, as siblings: put it in a `stack` or `columns` element. */
export function ParameterForm({ groups }: SetAddress & { groups?: readonly string[] }) {
  return groups?.map((group) => <Card key={group} title={group} />);
}
