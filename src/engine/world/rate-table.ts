import { LIMITS } from '../../common/limits.ts';
import { nearest, quote } from '../../common/suggest.ts';
import { AMOUNT_UNITS, TIME_UNITS, unitSize } from '../../common/units.ts';
import { isUnset } from '../../scenario/parameters/read-value.ts';
import { ProblemList, type Place, placeInTable } from '../../scenario/problem.ts';
import { RATE_SETTINGS, type Table } from '../../scenario/table.ts';
import { numberIn } from '../../scenario/tables/value-tables.ts';
import type { RateDistribution } from '../model.ts';
import { FAMILIES, type Family, FAMILY_NAMES, familyNamed } from '../random/families.ts';

type Setting = (typeof RATE_SETTINGS)[number];
type Shape = Omit<RateDistribution, 'name' | 'maximum'>;

const ROW_ORDER =
  'Under its name, a column holds: sample or dist, the distribution (blank for a sample), the maximum, the amount unit, the time unit, then values.';

/** Reads one column of the emissions table. */
class RateColumn {
  private readonly table: Table;
  private readonly index: number;
  readonly problems = new ProblemList();

  constructor(table: Table, index: number) {
    this.table = table;
    this.index = index;
  }

  read(): RateDistribution | undefined {
    const use = this.text('use').toLowerCase();
    if (use !== 'sample' && use !== 'dist') {
      this.problems.error(
        this.place(0),
        `${quote(this.text('use'))} is neither "sample" nor "dist".`,
        ROW_ORDER,
      );
      return undefined;
    }
    const toGramsPerSecond = this.unit('amountUnit', AMOUNT_UNITS) / this.unit('timeUnit', TIME_UNITS);
    const maximum = this.number(RATE_SETTINGS.indexOf('maximum'), 0) ?? Infinity;
    if (maximum === 0) {
      this.problems.warn(
        this.placeOf('maximum'),
        'A maximum of 0 makes every rate 0.',
        'Leave it empty for none.',
      );
    }
    const shape = use === 'sample' ? this.sample(toGramsPerSecond) : this.fitted(toGramsPerSecond);
    if (!shape || this.problems.hasErrors) return undefined;
    if (maximum === Infinity && overflows(shape)) {
      const message = 'The tail of this distribution is so long that its rates have no limit.';
      this.problems.error(this.placeOf('maximum'), message, 'Give a maximum, or check the values.');
      return undefined;
    }
    return { name: this.table.columns[this.index].trim(), maximum: maximum * toGramsPerSecond, ...shape };
  }

  private sample(toGramsPerSecond: number): Shape {
    const values = this.values(0);
    if (values.length === 0) this.problems.error(this.place(), 'The sample has no values.', ROW_ORDER);
    return { values: Float64Array.from(values, ({ value }) => value * toGramsPerSecond), scale: 1 };
  }

  private fitted(toGramsPerSecond: number): Shape | undefined {
    const written = this.text('distribution').toLowerCase();
    const name = familyNamed(written);
    if (!name) {
      const message = `${quote(this.text('distribution'))} is not a known distribution.`;
      this.problems.error(this.placeOf('distribution'), message, oneOf(written, FAMILY_NAMES));
      return undefined;
    }
    const family: Family = FAMILIES[name];
    const wanted = [name === 'lognorm' ? 'μ' : 'scale', ...family.shapes];
    const values = this.values(-Infinity);
    if (values.length !== wanted.length) {
      this.problems.error(
        this.place(RATE_SETTINGS.length),
        `${name} takes ${wanted.length} value${wanted.length === 1 ? '' : 's'}, and the column has ${values.length}.`,
        `Give ${wanted.join(', then ')}.`,
      );
      return undefined;
    }
    const [first, ...shapes] = values;
    const scale = name === 'lognorm' ? Math.exp(first.value) : first.value;
    if (scale <= 0 || scale > LIMITS.number) {
      const remedy =
        name === 'lognorm' ? 'μ is the mean of the natural log of the rate.' : 'Use a scale above 0.';
      this.problems.error(
        this.place(first.row),
        `${first.value} cannot be the ${wanted[0]} of ${name}.`,
        remedy,
      );
    }
    shapes.forEach(({ value, row }, i) => {
      if (Number.isNaN(value) || (family.allows?.test(value) ?? value > 0)) return;
      const remedy = `It must be ${family.allows?.inWords ?? 'above 0'}.`;
      this.problems.error(this.place(row), `${value} cannot be the ${family.shapes[i]} of ${name}.`, remedy);
    });
    return {
      family: name,
      scale: scale * toGramsPerSecond,
      values: Float64Array.from(shapes, ({ value }) => value),
    };
  }

  private unit(setting: 'amountUnit' | 'timeUnit', units: Record<string, number>): number {
    const written = this.text(setting);
    const size = unitSize(units, written);
    if (size !== undefined) return size;
    const looksShifted =
      written === '' || /^[\d.-]/.test(written) || unitSize(TIME_UNITS, written) !== undefined;
    this.problems.error(
      this.placeOf(setting),
      `${quote(written)} is not a unit of ${setting === 'amountUnit' ? 'amount' : 'time'}.`,
      `${oneOf(written, Object.keys(units))}${looksShifted ? ` ${ROW_ORDER}` : ''}`,
    );
    return NaN;
  }

  private values(min: number): { value: number; row: number }[] {
    const values = [];
    for (let row = RATE_SETTINGS.length; row < this.table.rows.length; row++) {
      const value = this.number(row, min);
      if (value !== undefined) values.push({ value, row });
    }
    return values;
  }

  private number(row: number, min: number): number | undefined {
    return numberIn(this.table.rows[row]?.[this.index], { min }, () => this.place(row), this.problems);
  }

  private text(setting: Setting): string {
    const cell = this.table.rows[RATE_SETTINGS.indexOf(setting)]?.[this.index];
    return isUnset(cell) ? '' : cell.trim();
  }

  private placeOf(setting: Setting): Place {
    return this.place(RATE_SETTINGS.indexOf(setting));
  }

  private place(row?: number): Place {
    return placeInTable(this.table, 'emissions', row, this.index);
  }
}

/** Whether the largest draw that 32 random bits can give is past any number that can be summed. */
function overflows({ family: name, scale, values }: Shape): boolean {
  const family: Family | undefined = name && FAMILIES[name];
  return (
    family !== undefined &&
    'quantile' in family &&
    scale * family.quantile(1 - 2 ** -33, values) > LIMITS.number
  );
}

function oneOf(written: string, known: readonly string[]): string {
  const meant = nearest(written, known);
  return `${meant ? `Did you mean ${quote(meant)}? ` : ''}Use one of: ${known.join(', ')}.`;
}

/** The valid columns of the emissions table, in g/s. A fault in a column that is not used only warns. */
export function readRateTable(
  table: Table,
  problems: ProblemList,
  isUsed: (name: string) => boolean = () => true,
): RateDistribution[] {
  const names = table.columns.map((header) => header.trim());
  return names.flatMap((name, index) => {
    if (name === '') return [];
    const column = new RateColumn(table, index);
    if (names.indexOf(name) < index) {
      const place = placeInTable(table, 'emissions', undefined, index);
      column.problems.error(place, `The column name ${quote(name)} is a duplicate.`, 'Rename one of them.');
    }
    const rates = column.read();
    if (isUsed(name)) problems.addAll(column.problems);
    else problems.addUnused(column.problems);
    return rates ? [rates] : [];
  });
}
