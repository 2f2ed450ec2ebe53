import type { Origin } from '../../../src/scenario/inheritance/setting.ts';
import type { Value } from '../../../src/scenario/parameters/read-value.ts';
import { TABLE_DESCRIPTIONS } from '../../../src/scenario/table.ts';
import type { Inherited } from '../inherited/empty-cells.ts';
import type { CellLook } from './sheet.ts';

const TAGS: Record<Origin, string> = {
  default: 'default',
  parameter: 'scenario',
  siteTypes: 'type',
  sites: 'site',
  equipment: 'equipment',
  sources: 'source',
  kinds: 'kind',
};

function written(value: Value, digits: number): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
  return Array.isArray(value) ? value.join(', ') : value;
}

function valueText({ values, divided }: Inherited, digits: number): string {
  const texts = values.map((value) => written(value, divided ? digits : 15));
  return typeof values[0] === 'number' ? texts.join(' to ') : values.length > 1 ? 'varies' : texts[0];
}

/** How an empty cell shows what stands in for it. `method` is the one whose column it is. */
export function inheritedLook(inherited: Inherited | 'unused' | undefined, method?: string): CellLook {
  if (inherited === undefined) return {};
  if (inherited === 'unused') {
    return {
      placeholder: 'not used',
      note: 'A value here would have no effect: nothing that uses this row needs it.',
    };
  }
  const { values, origins, divided, overriddenIn, fullyOverridden } = inherited;
  const tableName = (name: keyof typeof TABLE_DESCRIPTIONS) => TABLE_DESCRIPTIONS[name].label.toLowerCase();
  const finer = overriddenIn.map(tableName).join(' and ');
  if (fullyOverridden) {
    const note = `Everything under this row has its own value in the ${finer} table, so one here would have no effect.`;
    return { placeholder: `set in ${overriddenIn.length > 1 ? 'other tables' : finer}`, note };
  }
  if (values.length === 0) return {};

  const places = origins.map((origin) => {
    if (origin === 'default') return 'the default';
    if (origin !== 'parameter') return `the ${tableName(origin)} table`;
    return method === undefined ? 'the Emissions screen' : `the method ${method}`;
  });
  const what = values.length > 1 ? 'a value that differs between sites' : valueText(inherited, 6);
  const range = values.length > 1 && typeof values[0] === 'number' ? ` (${valueText(inherited, 6)})` : '';
  const [origin] = origins;
  return {
    placeholder: valueText(inherited, 3),
    tag:
      origins.length > 1
        ? 'by site'
        : origin === 'parameter' && method !== undefined
          ? 'method'
          : TAGS[origin],
    note:
      `Inherits ${what}${range} from ${places.join(' and ')}${divided ? ', as an even share of the whole' : ''}.` +
      (finer ? ` The ${finer} table overrides it in part.` : ' Type a value to override it.'),
  };
}
