import { Screen } from '../../controls/card.tsx';

export function SensitivityScreen() {
  return <Screen title="Sensitivity"></Screen>;
}
