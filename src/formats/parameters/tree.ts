/** A parsed parameter file. Keys stay in lists, so that none can be mistaken for a property of an object. */
export type Tree = Scalar | { kind: 'list'; line: number; items: Tree[] } | Mapping;

export interface Scalar {
  kind: 'scalar';
  line: number;
  value: string | number | boolean | null;
  /** As written, so that the name `007` is not 7. */
  text: string;
}

export interface Mapping {
  kind: 'map';
  line: number;
  entries: Entry[];
}

export interface Entry {
  key: string;
  line: number;
  value: Tree;
}

/** Letter case, and a space for an underscore, make no difference to a key or a level's name. */
export const foldKey = (key: string): string => key.trim().toLowerCase().replace(/\s+/g, '_');

export const entryOf = (map: Mapping, key: string): Entry | undefined =>
  map.entries.findLast((entry) => foldKey(entry.key) === foldKey(key));

export function plainData(tree: Tree): unknown {
  if (tree.kind === 'scalar') return tree.value;
  if (tree.kind === 'list') return tree.items.map(plainData);
  return Object.fromEntries(tree.entries.map(({ key, value }) => [key, plainData(value)]));
}

export const textOf = (tree: Tree): string =>
  tree.kind === 'scalar' ? tree.text.trim() : JSON.stringify(plainData(tree));
