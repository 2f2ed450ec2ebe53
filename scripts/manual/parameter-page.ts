import { group } from 'd3-array';
import { grouped } from '../../src/common/wording.ts';
import { LEVELS } from '../../src/scenario/parameters/levels.ts';
import type { Kind, Parameter } from '../../src/scenario/parameters/parameter.ts';
import { TABLE_DESCRIPTIONS } from '../../src/scenario/table.ts';
import { COLUMNS, headerOf, type Column } from '../../src/scenario/tables/columns.ts';

const KINDS: Record<Kind, string> = {
  text: 'Text',
  choice: 'One of',
  boolean: 'True or false',
  number: 'Number',
  integer: 'Whole number',
  date: 'Date',
  numbers: 'Numbers',
  integers: 'Whole numbers',
  range: 'Two bounds',
  names: 'Names',
  amounts: 'Numbers or a column',
  errorSource: 'Two bounds, or a file and a column',
};

const code = (text: string) => `\`${text}\``;
const table = (header: string[], rows: string[][]) =>
  [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function valuesOf({ kind, unit, choices, min, max }: Parameter): string {
  if (choices) return Object.keys(choices).map(code).join(', ');
  const [least, most] = [min, max].map((bound) =>
    bound !== undefined && bound > 9999 ? grouped(bound) : bound,
  );
  const range = min === undefined ? '' : max === undefined ? `from ${least}` : `${least} to ${most}`;
  return [KINDS[kind], range, unit].filter(Boolean).join(', ');
}

function defaultOf({ default: value, required, whenUnset }: Parameter): string {
  if (value !== undefined) return code(Array.isArray(value) ? `[${value.join(', ')}]` : String(value));
  return required ? 'Required' : whenUnset ? `Unset: ${whenUnset}` : 'Unset';
}

const meaningOf = ({ label, help, extension }: Parameter) => `${extension ? '† ' : ''}**${label}.** ${help}`;

const levelSection = ({ label, nameInFiles, parameters }: (typeof LEVELS)['world']) => [
  `## ${label}`,
  code(`parameter_level: ${nameInFiles}`),
  ...[...group(Object.entries(parameters), ([, parameter]) => parameter.group)].flatMap(
    ([heading, entries]) => [
      `### ${heading === label ? 'General' : heading}`,
      table(
        ['Key', 'Values', 'Default', 'Meaning'],
        entries.map(([key, parameter]) => [
          code(key),
          valuesOf(parameter),
          defaultOf(parameter),
          meaningOf(parameter),
        ]),
      ),
    ],
  ),
];

const isOnlyOfKinds = ({ tables }: Column) => tables.every((name) => name === 'kinds');

function columnRow(column: Column): string[] {
  const { otherSpellings = [], tables, requiredIn, perMethod, parameter, inherits } = column;
  const spellings = [column.name, ...otherSpellings].map((name) =>
    code(headerOf({ column: { ...column, name }, method: perMethod && '{method}' })),
  );
  const where = tables.map(
    (name) => TABLE_DESCRIPTIONS[name].label + (requiredIn?.includes(name) ? ' (required)' : ''),
  );
  const ofKind =
    column.name.startsWith('repair') || !tables.every((name) => name === 'sources')
      ? inherits
      : inherits?.replace('repairable', '{kind}');
  const meaning = ofKind
    ? `${parameter.extension ? '† ' : ''}In place of ${code(ofKind)}.`
    : meaningOf(parameter);
  return [spellings.join(', '), where.join(', '), valuesOf(parameter), meaning];
}

/** The text of docs/parameters.md. */
export const parameterPage = (): string =>
  `${[
    '# Parameters and columns',
    '<!-- Made by `npm run generate` from src/scenario/parameters and src/scenario/tables/columns.ts. -->',
    'A dot in a key is a level of nesting: `cost.per_site` is `per_site` under `cost:`. Rates are in g/s in files, and 1 g/s is 3.6 kg/h. † marks what LDAR-Sim does not know; it is written to files only when set. See [input files](input-files.md) for the files, and [the model](model.md) for the rules.',
    ...Object.values(LEVELS).flatMap(levelSection),
    '## Table columns',
    "An empty cell inherits. `{method}` is a method's name, and `{kind}` is `repairable` or `non_repairable`, as the source is.",
    table(
      ['Column', 'Tables', 'Values', 'Meaning'],
      COLUMNS.filter((column) => !isOnlyOfKinds(column)).map(columnRow),
    ),
    '### Columns of the table of kinds',
    '† LDAR-Sim does not know [this table](input-files.md#kinds-of-emission). Besides these it takes the columns above that name it, of which `repairable` is required.',
    table(
      ['Column', 'Values', 'Default', 'Meaning'],
      COLUMNS.filter(isOnlyOfKinds).map(({ name, parameter }) => [
        code(name),
        valuesOf(parameter),
        defaultOf(parameter),
        meaningOf(parameter),
      ]),
    ),
  ].join('\n\n')}\n`;
