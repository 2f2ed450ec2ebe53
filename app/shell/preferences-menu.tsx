import { SlidersHorizontal } from 'lucide-react';
import { IconButton } from '../controls/button.tsx';
import { Menu, MenuChoice, MenuSeparator } from '../controls/menu.tsx';
import { usePreferences } from '../store/preferences.ts';

const UNITS = [
  { value: 'kg/h', label: 'kg/h' },
  { value: 'g/s', label: 'g/s' },
] as const;

const THEMES = [
  { value: 'system', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
] as const;

export function PreferencesMenu() {
  const { theme, rateUnit } = usePreferences();
  return (
    <Menu trigger={<IconButton icon={SlidersHorizontal} label="Units and theme" />}>
      <MenuChoice
        label="Emission rates in"
        options={UNITS}
        value={rateUnit}
        onChange={(rateUnit) => usePreferences.setState({ rateUnit })}
      />
      <MenuSeparator />
      <MenuChoice
        label="Theme"
        options={THEMES}
        value={theme}
        onChange={(theme) => usePreferences.setState({ theme })}
      />
    </Menu>
  );
}
