import { Screen } from '../../controls/card.tsx';

export function HomeScreen() {
  return <Screen title="LDAR Studio"></Screen>;
}
