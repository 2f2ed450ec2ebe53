import { create } from 'zustand';

export interface SlotContent {
  version: number;
  value: unknown;
}

/** What is saved with the open scenario but is no part of it, by slot name. Use it through `defineSlot`. */
export const useSlots = create<Record<string, SlotContent>>(() => ({}));

/**
 * A place for data that is saved, copied and deleted with the scenario, outside undo:
 * `const studies = defineSlot<Study[]>('studies', 1)`. The value must survive `structuredClone`, and is written
 * whole after each `set`, so set it when work ends and not while it streams. Raise `version` when its shape
 * changes, and convert each older value in `unpackSnapshot`: one of another version reads as undefined.
 */
export function defineSlot<T>(name: string, version: number) {
  const read = (slots: Record<string, SlotContent>) =>
    slots[name]?.version === version ? (slots[name].value as T | undefined) : undefined;
  return {
    useValue: (): T | undefined => useSlots(read),
    get: (): T | undefined => read(useSlots.getState()),
    set: (value: T | undefined): void => useSlots.setState({ [name]: { version, value } }),
  };
}
