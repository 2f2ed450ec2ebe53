import { Screen } from '../../controls/card.tsx';
import { ParameterForm } from '../../forms/parameter-form.tsx';
import { WORLD_GROUPS } from '../../store/jump.ts';

export function EmissionsScreen() {
  return (
    <Screen title="Emissions">
      <ParameterForm level="world" groups={WORLD_GROUPS.emissions} />
    </Screen>
  );
}
