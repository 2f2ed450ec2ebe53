import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { Value } from '../../scenario/parameters/read-value.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import { quote } from '../../common/suggest.ts';
import type { Equipment } from '../../scenario/tables/equipment.ts';
import type { Infrastructure } from '../world/infrastructure.ts';

/** Propagation for one method: its own parameters under the `{method}_…` columns of the tables. */
export class MethodSettings {
  private readonly method: Section<MethodParameters>;
  private readonly infrastructure: Infrastructure;

  constructor(method: Section<MethodParameters>, infrastructure: Infrastructure) {
    this.method = method;
    this.infrastructure = infrastructure;
  }

  /** A column's value by row of the sites table. */
  byRow<T extends Value, F extends T | undefined>(column: string, fallback: F): (row: number) => T | F {
    const valueOf = this.infrastructure.siteList.values<T>(this.header(column));
    return (row) => valueOf(row) ?? fallback;
  }

  /** Minutes or cost by row: the sum over a site's groups, each with its own figure or an even share of the site's. */
  summedOverGroups(column: string, fallback: number | undefined): (row: number) => number | undefined {
    const { catalogue, layouts, layoutOfRow } = this.infrastructure;
    const ofSite = this.byRow<number, number | undefined>(column, fallback);
    const ofEquipment = catalogue.equipment?.column<number>(this.header(column));
    if (!ofEquipment) return ofSite;
    const total = (groups: Equipment, whole: number | undefined) => {
      if (typeof groups === 'number') return whole;
      const own = groups.map(({ row }) => ofEquipment[row]).filter((value) => value !== undefined);
      const sum = own.reduce((a, b) => a + b, 0);
      if (own.length === groups.length) return sum;
      return whole === undefined ? undefined : sum + (whole * (groups.length - own.length)) / groups.length;
    };
    return (row) => total(layouts[layoutOfRow[row]].equipment, ofSite(row));
  }

  /** For each row of `Sources`. */
  coverage(column: 'spatial' | 'temporal'): Float64Array {
    const { catalogue, layouts, sources, equipmentRow, sourceRow } = this.infrastructure;
    const ofSite = this.byRow<number, number>(column, this.method.values[`coverage.${column}`]);
    const ofEquipment = catalogue.equipment?.column<number>(this.header(column));
    const ofSource = catalogue.sources?.column<number>(this.header(column));
    const coverage = new Float64Array(sources.firstOfLayout[layouts.length]);
    layouts.forEach(({ siteRow }, layout) => {
      for (let row = sources.firstOfLayout[layout]; row < sources.firstOfLayout[layout + 1]; row++) {
        coverage[row] = ofSource?.[sourceRow[row]] ?? ofEquipment?.[equipmentRow[row]] ?? ofSite(siteRow);
      }
    });
    return coverage;
  }

  /** Reports the sites that need a value and have none. All are checked, so that no seed can hide a gap. */
  requireAt(
    key: 'surveys_per_year' | 'survey_time',
    lacks: (row: number) => boolean,
    problems: ProblemList,
  ): void {
    const { method } = this;
    if (method.isSet(key)) return;
    const { siteList } = this.infrastructure;
    const header = this.header(key);
    const name = quote(method.values.method_name);
    const remedy = `Set ${key} for the method, or give it in a ${header} column.`;
    const rows = siteList.sheet.rows.filter((row) => lacks(row) && !siteList.isAccountedFor(header, row));
    if (rows.length > 0 && !siteList.hasColumn(header)) {
      return problems.error(method.place(key), `The method ${name} has no ${key} at any level.`, remedy);
    }
    for (const row of rows) {
      const message = `The method ${name} has no ${key} at any level for site ${quote(siteList.id(row))}.`;
      problems.error(siteList.sheet.place(row, header), message, remedy);
    }
  }

  private header(column: string): string {
    return `${this.method.values.method_name}_${column}`;
  }
}
