import { Screen } from '../../controls/card.tsx';

export function MethodsScreen() {
  return <Screen title="Methods"></Screen>;
}
