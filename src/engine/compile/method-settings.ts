import { quote } from '../../common/suggest.ts';
import { Setting } from '../../scenario/inheritance/setting.ts';
import type { MethodParameters } from '../../scenario/parameters/method.ts';
import type { Value } from '../../scenario/parameters/read-value.ts';
import type { Section } from '../../scenario/parameters/resolve.ts';
import type { ProblemList } from '../../scenario/problem.ts';
import { type Infrastructure, sourcesOfLayout } from '../world/infrastructure.ts';

/** What one method's sites and sources inherit, as the model holds it. */
export class MethodSettings {
  private readonly method: Section<MethodParameters>;
  private readonly infrastructure: Infrastructure;

  constructor(method: Section<MethodParameters>, infrastructure: Infrastructure) {
    this.method = method;
    this.infrastructure = infrastructure;
  }

  /** By row of the sites table. */
  byRow<T extends Value | undefined>(column: string): (row: number) => T {
    const setting = this.of<T>(column);
    return (row) => setting.at(this.infrastructure.siteList.rowsOf(row));
  }

  /** Minutes or cost by row: the sum over a site's groups, each with its own figure or an even share of the site's. */
  summedOverGroups(column: string): (row: number) => number | undefined {
    const { sheets, layouts, layoutOfRow } = this.infrastructure;
    const [setting, ofSite] = [this.of<number>(column), this.byRow<number | undefined>(column)];
    const hasGroupColumn = sheets.equipment?.column(this.header(column));
    return (row) => {
      const [groups, whole] = [layouts[layoutOfRow[row]].equipment, ofSite(row)];
      if (typeof groups === 'number' || !hasGroupColumn) return whole;
      const own = groups.map((group) => ({ equipment: group.row })).filter((rows) => setting.tableAt(rows));
      const sum = own.reduce((total, rows) => total + setting.at(rows), 0);
      if (own.length === groups.length) return sum;
      return whole === undefined ? undefined : sum + (whole * (groups.length - own.length)) / groups.length;
    };
  }

  /** For each row of `Sources`. */
  coverage(column: 'spatial' | 'temporal'): Float64Array {
    const { infrastructure } = this;
    const setting = this.of<number>(column);
    const coverage = new Float64Array(infrastructure.sources.firstOfLayout[infrastructure.layouts.length]);
    for (const layout of infrastructure.layouts.keys())
      for (const { source, rows } of sourcesOfLayout(infrastructure, layout))
        coverage[source] = setting.at(rows);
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
    const remedy = `Set ${key} for the method, or give it in a ${header} column.${key === 'surveys_per_year' ? ' A survey_interval can take its place.' : ''}`;
    const rows = siteList.sheet.rows.filter((row) => lacks(row) && !siteList.isAccountedFor(header, row));
    if (rows.length > 0 && !siteList.hasColumn(header)) {
      return problems.error(method.place(key), `The method ${name} has no ${key} at any level.`, remedy);
    }
    for (const row of rows) {
      const message = `The method ${name} has no ${key} at any level for site ${quote(siteList.id(row))}.`;
      problems.error(siteList.sheet.place(row, header), message, remedy);
    }
  }

  /** Reports the first site that has both a frequency and an interval. */
  refuseBoth(hasBoth: (row: number) => boolean, problems: ProblemList): void {
    const { siteList } = this.infrastructure;
    const rows = siteList.sheet.rows.filter(hasBoth);
    if (rows.length === 0) return;
    const at = siteList.rowsOf(rows[0]);
    const settings = [this.of('survey_interval'), this.of('surveys_per_year')];
    const inTable = settings.find((setting) => setting.tableAt(at));
    problems.error(
      (inTable ?? settings[0]).given(at)?.place() ?? {},
      `The method ${quote(this.method.values.method_name)} has both a survey_interval and surveys_per_year${inTable ? ` at ${siteList.describe(rows)}` : ''}.`,
      'Keep one of them.',
    );
  }

  /** By row of the sites table. Bearings that are not in pairs are reported. */
  windSectors(problems: ProblemList): (row: number) => number[] | undefined {
    const setting = this.of<number[] | undefined>('wind_sectors');
    return (row) => {
      const given = setting.given(this.infrastructure.siteList.rowsOf(row));
      if (given && given.value.length % 2 > 0)
        problems.error(
          given.place(),
          `The wind sectors ${given.value.join(', ')} are not in pairs.`,
          'Give a first and a last bearing for each, as in 300, 30.',
        );
      return given?.value;
    };
  }

  private of<T extends Value | undefined>(column: string): Setting<T> {
    return new Setting(this.infrastructure.sheets, this.header(column), this.method);
  }

  private header(column: string): string {
    return `${this.method.values.method_name}_${column}`;
  }
}
