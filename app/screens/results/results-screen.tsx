import { Screen } from '../../controls/card.tsx';

export function ResultsScreen() {
  return <Screen title="Results"></Screen>;
}
