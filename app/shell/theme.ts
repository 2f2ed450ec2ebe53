import { usePreferences } from '../store/preferences.ts';

/** Keeps `data-theme` on the root element at `light` or `dark`, by the preference or else the system. */
export function followTheme(): void {
  const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
  const apply = () => {
    const { theme } = usePreferences.getState();
    const system = systemIsDark.matches ? 'dark' : 'light';
    document.documentElement.dataset.theme = theme === 'system' ? system : theme;
  };
  apply();
  systemIsDark.addEventListener('change', apply);
  usePreferences.subscribe(apply);
}
