import { Screen } from '../../controls/card.tsx';

export function ProgramsScreen() {
  return <Screen title="Programs"></Screen>;
}
