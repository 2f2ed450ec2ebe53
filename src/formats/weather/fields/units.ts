/** To °C, m/s or mm/h: `value * scale + offset`. */
export interface Unit {
  scale: number;
  offset?: number;
  /** A depth of precipitation, in mm once scaled, which needs a period to become a rate. */
  isDepth?: boolean;
}

export interface Measure {
  unitOf(text: string): Unit | undefined;
  examples: string;
}

/** One spelling for `m s**-1`, `m.s-1`, `m s^-1`, `m/s` and `metres per second`. */
const tidy = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\bper\b/g, '/')
    .replace(/met(re|er)s?/g, 'm')
    .replace(/[*^]/g, '')
    .replace(/[ ._]*(m-2|\/ ?m2)/, '/m2 ')
    .replace(/[ ._]*(s|sec|h|hr|hour|d|day)-1$/, '/$1')
    .replace(/[\s._]/g, '')
    .replace(/^millim/, 'mm')
    .replace(/^kilom/, 'km');

const lookUp = (table: [RegExp, number][], text: string): number | undefined =>
  table.find(([pattern]) => pattern.test(text))?.[1];

const MILLIMETRES: [RegExp, number][] = [
  [/^m(ofwater(equivalent)?)?$/, 1000],
  [/^cm$/, 10],
  // A kilogram of water on a square metre is a millimetre deep.
  [/^(mm|kg\/m2)$/, 1],
  [/^in(ch(es)?)?$/, 25.4],
];
const HOURS: [RegExp, number][] = [
  [/^s(ec(ond)?)?$/, 1 / 3600],
  [/^h(r|our)?$/, 1],
  [/^d(ay)?$/, 24],
];
const METRES_PER_SECOND: [RegExp, number][] = [
  [/^m\/s(ec(ond)?)?$/, 1],
  [/^(km\/h(r|our)?|kph)$/, 1 / 3.6],
  [/^(knots?|kts?|kn)$/, 1852 / 3600],
  [/^mph$/, 0.44704],
];

export const TEMPERATURE: Measure = {
  examples: 'K, degC or degF',
  unitOf(text) {
    const name = tidy(text).replace(/^(°|deg(rees?)?)/, '');
    if (/^k(elvins?)?$/.test(name)) return { scale: 1, offset: -273.15 };
    if (/^c(elsius)?$/.test(name)) return { scale: 1 };
    return /^f(ahrenheit)?$/.test(name) ? { scale: 5 / 9, offset: -160 / 9 } : undefined;
  },
};

export const SPEED: Measure = {
  examples: 'm s-1, km/h, knots or mph',
  unitOf(text) {
    const scale = lookUp(METRES_PER_SECOND, tidy(text));
    return scale === undefined ? undefined : { scale };
  },
};

export const PRECIPITATION: Measure = {
  examples: 'm, mm, mm/h, m s-1 or kg m-2 s-1',
  unitOf(text) {
    const name = tidy(text);
    const depth = lookUp(MILLIMETRES, name);
    if (depth !== undefined) return { scale: depth, isDepth: true };
    const [, above = '', below = ''] = /^(.*)\/(.*)$/.exec(name) ?? [];
    const millimetres = lookUp(MILLIMETRES, above);
    const hours = lookUp(HOURS, below);
    return millimetres && hours ? { scale: millimetres / hours } : undefined;
  },
};
