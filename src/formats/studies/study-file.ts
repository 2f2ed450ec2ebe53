import { Document, isScalar, visit } from 'yaml';
import { ADVISED_SIMULATIONS } from '../../common/limits.ts';
import { LEVELS } from '../../scenario/parameters/levels.ts';
import { RELATIVE, STUDY_KINDS, type Axis, type Study } from '../../scenario/study.ts';
import {
  isMapping,
  levelNamed,
  nameIn,
  numbersIn,
  refuseUnknownKeys,
  type Fault,
  type Mapping,
} from './mapping.ts';

const STUDY_KEY = 'ldar_studio_study';
const VERSION = 1;
const UNITS = ['kg/h', RELATIVE] as const;

/** A study as the YAML that `--sensitivity_info` and the app read. */
export function writeStudyFile({ kind, program, simulations, seed, axes }: Study): string {
  const vary = axes.map(({ variable: { level, owner, key, item, unit }, values }) => ({
    level: LEVELS[level].nameInFiles,
    name: owner,
    parameter: key,
    item,
    unit,
    values,
  }));
  const document = new Document(
    { [STUDY_KEY]: VERSION, kind, program, simulations, seed, vary },
    { compat: 'yaml-1.1', aliasDuplicateObjects: false },
  );
  visit(document, {
    Seq(_, list) {
      list.flow = list.items.every(isScalar);
    },
  });
  return document.toString({ flowCollectionPadding: false });
}

function wholeNumber(mapping: Mapping, key: string, fault: Fault): number | undefined {
  if (mapping[key] === undefined || mapping[key] === null) return undefined;
  const [value, ...rest] = numbersIn(mapping[key]) ?? [];
  if (Number.isSafeInteger(value) && value >= 0 && rest.length === 0) return value;
  fault(key, `${key} is not a whole number of 0 or more.`, 'Write one, with no separators.');
  return undefined;
}

function readAxis(entry: unknown, fault: Fault): Axis[] {
  const mapping = isMapping(entry) ? entry : {};
  refuseUnknownKeys(mapping, ['level', 'name', 'parameter', 'item', 'unit', 'values'], fault);
  const level = levelNamed(mapping.level);
  const [owner, key] = [mapping.name, mapping.parameter].map(nameIn);
  const item = wholeNumber(mapping, 'item', fault);
  const unit = UNITS.find((each) => each === mapping.unit);
  const values = numbersIn(mapping.values);
  const isOwned = level === 'programs' || level === 'methods';
  if (!level)
    fault(
      'level',
      'The level is missing or unknown.',
      'Use virtual_world, methods, programs or simulation_settings.',
    );
  else if (isOwned && !owner) fault('name', 'The method or program is not named.', 'Add its name.');
  if (!key) fault('parameter', 'The parameter is not named.', 'Add its path, such as repairs.delay.values.');
  if (!unit && mapping.unit !== undefined)
    fault(
      'unit',
      'The unit is unknown.',
      `Use ${UNITS.join(' or ')}, or leave it out for the parameter's own.`,
    );
  if (!values) fault('values', 'The values are not a list of numbers.', 'Write them as [1, 2, 4].');
  if (!level || !key || !values) return [];
  const variable = {
    level,
    ...(isOwned && { owner }),
    key,
    ...(item !== undefined && { item }),
    ...(unit && { unit }),
  };
  return [{ variable, values }];
}

/** Reads a parsed study file. What it says is checked against a scenario by `checkStudy`. */
export function readStudy(mapping: Mapping, fault: Fault): Study | undefined {
  if (nameIn(mapping[STUDY_KEY]) !== String(VERSION)) {
    const message = `This study file has format ${nameIn(mapping[STUDY_KEY]) ?? 'none'}, and only format ${VERSION} can be read.`;
    fault(STUDY_KEY, message, 'Use the version of LDAR Studio that wrote it.');
    return undefined;
  }
  refuseUnknownKeys(mapping, [STUDY_KEY, 'kind', 'program', 'simulations', 'seed', 'vary'], fault);
  const kind = STUDY_KINDS.find((each) => each === mapping.kind);
  if (!kind)
    fault('kind', 'The kind of study is missing or unknown.', `Use one of: ${STUDY_KINDS.join(', ')}.`);
  if (!Array.isArray(mapping.vary)) fault('vary', 'Nothing is varied.', 'List the parameters under vary.');
  const axes = (Array.isArray(mapping.vary) ? mapping.vary : []).flatMap((entry, i) =>
    readAxis(entry, (key, ...text) => fault(`vary, entry ${i + 1}, ${key}`, ...text)),
  );
  const simulations = wholeNumber(mapping, 'simulations', fault) ?? ADVISED_SIMULATIONS;
  const seed = wholeNumber(mapping, 'seed', fault);
  return kind && { kind, program: nameIn(mapping.program), axes, simulations, seed };
}
