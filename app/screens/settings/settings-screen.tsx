import { Screen } from '../../controls/card.tsx';

export function SettingsScreen() {
  return <Screen title="Settings"></Screen>;
}
