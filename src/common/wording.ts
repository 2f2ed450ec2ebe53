/**
 * A number with thousands separators, and `decimals` places or else as many as it has, up to ten. `Intl` would
 * do, but starting it costs the command line as much as twenty simulations.
 */
export function grouped(value: number, decimals?: number): string {
  const [whole, fraction = ''] = value.toFixed(decimals ?? 10).split('.');
  const places = decimals === undefined && Math.abs(value) < 1e21 ? ownPlaces(value, fraction) : fraction;
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (places && `.${places}`);
}

function ownPlaces(value: number, tenPlaces: string): string {
  const shortest = /^-?\d+\.(\d{1,10})$/.exec(String(value));
  return shortest?.[1] ?? tenPlaces.replace(/0+$/, '');
}

/** `1 site`, `1,200 sites`. */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${count === 1 ? one : many}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
