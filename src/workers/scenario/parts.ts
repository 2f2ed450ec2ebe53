/**
 * Large data is cut into parts with lasting ids, so that a worker or a database is sent only the parts that it
 * lacks, a little at a time. Nothing is changed in place, so a part is known by the identity of what it holds.
 */
export type Parts = Map<string, unknown>;

/** Small enough to copy in a few milliseconds. */
const ITEMS_PER_PART = 1000;

const idOfWhole = new WeakMap<object, string>();
const sliceStartingAt = new WeakMap<object, { id: string; items: readonly object[] }>();

/** `crypto.randomUUID` is absent on a host without HTTPS. */
export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

/** The id that a value is packed under, and has again once it is unpacked. */
export function lastingId(value: object): string {
  const id = idOfWhole.get(value) ?? newId();
  idOfWhole.set(value, id);
  return id;
}

export function packWhole(value: object, parts: Parts): string {
  const id = lastingId(value);
  parts.set(id, value);
  return id;
}

export function packList(list: readonly object[], parts: Parts): string[] {
  return Array.from({ length: Math.ceil(list.length / ITEMS_PER_PART) }, (_, part) => {
    const items = list.slice(part * ITEMS_PER_PART, (part + 1) * ITEMS_PER_PART);
    const known = sliceStartingAt.get(items[0]);
    const isSame =
      known?.items.length === items.length && known.items.every((item, index) => item === items[index]);
    const slice = isSame ? known : { id: newId(), items };
    sliceStartingAt.set(items[0], slice);
    parts.set(slice.id, slice.items);
    return slice.id;
  });
}

function partOf<T>(id: string, parts: Parts): T {
  if (!parts.has(id)) throw new Error('Part of the scenario is missing.');
  return parts.get(id) as T;
}

export function unpackWhole<T extends object>(id: string, parts: Parts): T {
  const value = partOf<T>(id, parts);
  idOfWhole.set(value, id);
  return value;
}

export function unpackList<T extends object>(ids: readonly string[], parts: Parts): T[] {
  const slices = ids.map((id) => ({ id, items: partOf<T[]>(id, parts) }));
  for (const slice of slices) sliceStartingAt.set(slice.items[0], slice);
  return slices.flatMap(({ items }) => items);
}
