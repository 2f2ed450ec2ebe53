import { warnOfNoEffect } from '../../../scenario/parameters/conditions.ts';
import type { MethodParameters } from '../../../scenario/parameters/method.ts';
import type { ProgramParameters } from '../../../scenario/parameters/program.ts';
import type { Section } from '../../../scenario/parameters/resolve.ts';
import type { Settings } from '../../../scenario/parameters/settings.ts';
import type { WorldParameters } from '../../../scenario/parameters/world.ts';
import type { ProblemList } from '../../../scenario/problem.ts';
import type { Infrastructure } from '../../world/infrastructure.ts';
import { methodIdleInTables, warnOfIdleColumns, worldIdleInTables } from './idle-in-tables.ts';
import { idleInMethod, type Idle } from './idle-method-values.ts';

interface Sections {
  settings: Section<Settings>;
  world: Section<WorldParameters>;
  programs: Section<ProgramParameters>[];
  methods: Section<MethodParameters>[];
}

/** One warning for each parameter, with the first reason found. */
function report<T>(section: Section<T>, findings: (Idle<T> | false)[], problems: ProblemList): void {
  const found = findings.filter((idle) => idle !== false);
  for (const idle of section.isSound ? found : []) {
    const { key, subject = key } = idle;
    if (section.isChanged(key) && found.find((other) => other.key === key) === idle)
      warnOfNoEffect(section.place(key), subject, idle, problems);
  }
}

function idleEnvelopes(method: Section<MethodParameters>): Idle<MethodParameters> | false {
  const [key, ...others] = (['temperature', 'wind', 'precipitation'] as const)
    .map((variable) => `weather_envelopes.${variable}` as const)
    .filter((path) => method.isChanged(path));
  const why = `consider_weather is off${others.length > 0 ? `, so neither has ${others.join(' or ')}` : ''}`;
  return key !== undefined && { key, why, remedy: 'Turn consider_weather on, or remove the limits.' };
}

function idleInProgram({ values }: Section<ProgramParameters>, all: Section<MethodParameters>[]) {
  const methods = values.method_labels.map(
    (name) => all.find((one) => one.values.method_name === name)?.values,
  );
  // An estimate by component is made of the readings of follow-ups.
  const bySite = values['duration_estimate.duration_method'] === 'measurement-based';
  const isStationary =
    methods.some((method) => method?.deployment_type === 'stationary') &&
    methods.every((method) => method?.deployment_type === 'stationary' || (bySite && method?.is_follow_up));
  return (
    isStationary && {
      key: 'duration_estimate.duration_factor' as const,
      subject: 'On stationary readings, duration_estimate.duration_factor',
      why: 'the higher of two always holds, and the program schedules no other readings',
      remedy: 'Remove it.',
    }
  );
}

function idleRepairDelay(methods: Section<MethodParameters>[]): Idle<WorldParameters> | false {
  const tagging = methods
    .map(({ values }) => values)
    .filter((method) => method.measurement_scale === 'component');
  const isIdle =
    tagging.length > 0 &&
    tagging.every((method) => (method.repair_delay ?? method['repair_deadlines.days']) !== undefined);
  return (
    isIdle && {
      key: 'repairs.delay.values',
      why: 'every method that tags leaks has a repair delay of its own',
      remedy: 'Remove it.',
    }
  );
}

/** Warns of values that apply, and that other values or the tables leave without effect. */
export function warnOfIdleSettings(
  { settings, world, programs, methods }: Sections,
  infrastructure: Infrastructure | undefined,
  problems: ProblemList,
): void {
  if (!settings.isSet('reference_program')) {
    const [why, remedy] = ['there is no reference to judge against', 'Set reference_program, or remove it.'];
    report(settings, [{ key: 'equivalence_margin', why, remedy }], problems);
  }
  if (infrastructure) report(world, worldIdleInTables(world.values, infrastructure), problems);
  report(world, [idleRepairDelay(methods)], problems);
  for (const program of programs) report(program, [idleInProgram(program, methods)], problems);
  for (const method of methods.filter(({ isSound }) => isSound)) {
    const { method_name: name, site_baseline: baseline } = method.values;
    const hasBaseline = baseline > 0 || infrastructure?.siteList.hasColumn(`${name}_site_baseline`) !== false;
    const findings = [
      ...idleInMethod(method.values, hasBaseline),
      ...(infrastructure ? methodIdleInTables(name, infrastructure) : []),
      !methods.some(({ values }) => values.is_follow_up) && {
        key: 'follow_up_counts_as_survey' as const,
        why: 'the scenario has no follow-up method',
        remedy: 'Add one, or remove it.',
      },
      world.isSound && !world.values.consider_weather && idleEnvelopes(method),
    ];
    report(method, findings, problems);
    if (infrastructure) warnOfIdleColumns(method.values, infrastructure, problems);
  }
}
