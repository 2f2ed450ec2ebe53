import { Screen } from '../../controls/card.tsx';
import { ParameterForm } from '../../forms/parameter-form.tsx';
import { WORLD_GROUPS } from '../../store/jump.ts';

export function SitesScreen() {
  return (
    <Screen title="Sites">
      <ParameterForm level="world" groups={WORLD_GROUPS.sites} />
    </Screen>
  );
}
