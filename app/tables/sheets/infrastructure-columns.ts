import { LIMITS } from '../../../src/common/limits.ts';
import { integer, type Parameter } from '../../../src/scenario/parameters/parameter.ts';
import {
  componentOf,
  fold,
  holdsCounts,
  identifyColumn,
  type ColumnMatch,
  type InfrastructureTable,
} from '../../../src/scenario/tables/columns.ts';
import { COUNT } from '../../../src/scenario/tables/kinds.ts';
import type { ColumnLook } from './sheet.ts';

/** A column of an infrastructure table. One without `parameter` is kept as text and has no effect. */
export interface KnownColumn extends ColumnLook {
  match?: ColumnMatch;
  parameter?: Parameter;
}

const COMPONENT_COUNT = integer({
  group: '',
  label: '',
  min: 0,
  max: LIMITS.components,
  help: 'How many of this component one piece of the equipment has.',
});

/** A form's label that needs its heading to be understood. */
const TITLES: Partial<Record<string, string>> = {
  survey_cost: 'Cost per survey',
  deploy_months: 'Months deployed',
  deploy_years: 'Years deployed',
};

export const columnTitle = ({ column }: ColumnMatch): string => TITLES[column.name] ?? column.parameter.label;

/** Whom a column is for, where its title does not say. */
export function columnOwner({ column, method }: ColumnMatch): string | undefined {
  if (column.name.startsWith('non_repairable_')) return 'Non-repairable';
  return column.name.startsWith('repairable_') ? 'Repairable' : method;
}

export const isNumeric = (parameter?: Parameter): boolean =>
  parameter?.kind === 'number' || parameter?.kind === 'integer';

/** `counted` are the folded headers that kinds of emission count by. */
export function describeColumn(
  name: InfrastructureTable,
  header: string,
  methods: readonly string[],
  counted: readonly string[] = [],
): KnownColumn {
  const match = identifyColumn(header, methods, name);
  if (match?.column.tables.includes(name)) {
    const { parameter, requiredIn, inherits, perMethod } = match.column;
    return {
      match,
      parameter,
      title: columnTitle(match),
      detail: [columnOwner(match), parameter.unit].filter(Boolean).join(', ') || undefined,
      help: parameter.help,
      numeric: isNumeric(parameter),
      required: requiredIn?.includes(name),
      width:
        inherits || perMethod || (name === 'kinds' && !requiredIn)
          ? 156
          : match.column.name === 'equipment' && name !== 'equipment'
            ? 240
            : undefined,
    };
  }
  const isSetting = match?.column.inherits !== undefined || match?.column.perMethod;
  if (name === 'equipment' && !isSetting && header.trim() !== '') {
    const { help } = COMPONENT_COUNT;
    return { parameter: COMPONENT_COUNT, title: componentOf(header), detail: 'count', help, numeric: true };
  }
  if (holdsCounts(name) && counted.includes(fold(header)))
    return { parameter: COUNT, title: header.trim(), detail: 'count', help: COUNT.help, numeric: true };
  return {
    title: header.trim() || 'No name',
    detail: 'not used',
    help: `This column is kept, and has no effect${holdsCounts(name) ? ' unless a kind of emission counts by it' : ''}.`,
  };
}
