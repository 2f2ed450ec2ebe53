import { create } from 'zustand';
import { createJSONStorage, persist } from 'zustand/middleware';
import type { RateUnit } from '../../src/common/units.ts';

export interface Preferences {
  theme: 'system' | 'light' | 'dark';
  /** How rates are typed and read. Scenarios always hold g/s. */
  rateUnit: RateUnit;
}

/** What this browser remembers across scenarios. Change it with `usePreferences.setState`. */
export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ theme: 'system', rateUnit: 'kg/h' }), {
    name: 'ldar-studio-preferences',
    version: 1,
    storage: createJSONStorage(() => ({
      getItem: (key) => localStorage.getItem(key),
      removeItem: (key) => localStorage.removeItem(key),
      setItem(key, value) {
        try {
          localStorage.setItem(key, value);
        } catch {
          // With storage full or switched off, a preference lasts for the visit.
        }
      },
    })),
  }),
);

export const useRateUnit = (): RateUnit => usePreferences((preferences) => preferences.rateUnit);
