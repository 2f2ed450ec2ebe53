import { LIMITS } from '../../common/limits.ts';
import type { DailyWeather } from '../../scenario/daily-weather.ts';
import { resolveSection } from '../../scenario/parameters/resolve.ts';
import { ProblemList, type Problem } from '../../scenario/problem.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { withinLimit } from '../../scenario/within-limit.ts';
import { MODEL_VERSION, type Model } from '../model.ts';
import { compileInfrastructure } from '../world/infrastructure.ts';
import { compilePeriod } from '../world/period.ts';
import { populationOf } from '../world/sample-sites.ts';
import { compileWeather } from '../world/site-weather.ts';
import { compileMethod, type MethodContext } from './method.ts';
import { checkUnique, programNamedBy } from './names.ts';
import { warnOfIdleSettings } from './no-effect/idle-settings.ts';
import { compileProgram } from './program.ts';

export interface CompileOptions {
  seed: number;
  /** Read for the points that `sitePoints` gives. Needed when the scenario considers weather. */
  weather?: DailyWeather;
}

export interface Compiled {
  /** Absent if any problem is an error. */
  model?: Model;
  problems: Problem[];
}

/** A fault in a method that no program uses only warns. */
function compileMethods(
  scenario: Scenario,
  used: Set<string>,
  context: MethodContext,
  problems: ProblemList,
) {
  const results = scenario.methods.map((set, index) => {
    const own = new ProblemList();
    const section = resolveSection('methods', set, index, own);
    const method = section.complete ? compileMethod(section, context, own) : undefined;
    if (used.has(section.values.method_name)) problems.addAll(own);
    else problems.addUnused(own);
    return { section, method };
  });
  const sections = results.map(({ section }) => section);
  checkUnique(sections, 'method_name', problems);
  return { sections, compiled: results.flatMap(({ method }) => method ?? []) };
}

/** Checks a scenario, gathering every problem, and compiles it for one seed. */
export function compileModel(scenario: Scenario, { seed, weather: dailyWeather }: CompileOptions): Compiled {
  const problems = new ProblemList();
  const settings = resolveSection('settings', scenario.settings, undefined, problems);
  const world = resolveSection('world', scenario.world, undefined, problems);
  const outputs = resolveSection('outputs', scenario.outputs, undefined, problems);
  const refusal = { place: settings.place(), what: 'programs or methods', remedy: 'Use fewer.' };
  if (
    !withinLimit(
      Math.max(scenario.programs.length, scenario.methods.length),
      LIMITS.programs,
      refusal,
      problems,
    )
  ) {
    return { problems: problems.toArray() };
  }
  const programSections = scenario.programs.map((set, index) =>
    resolveSection('programs', set, index, problems),
  );
  checkUnique(programSections, 'program_name', problems);
  const baseline = programNamedBy('baseline_program', settings, programSections, problems);
  const reference = programNamedBy('reference_program', settings, programSections, problems);

  const timeline = compilePeriod(world, problems);
  const { startDay, years, periodYears, ...period } = timeline;
  const infrastructure = compileInfrastructure(
    scenario,
    world,
    { seed, dayCount: period.dayCount },
    problems,
  );
  const weather = compileWeather(dailyWeather, { world, timeline, infrastructure }, problems);
  const used = new Set(programSections.flatMap(({ values }) => values.method_labels));
  const { valueTables } = scenario;
  const methods = compileMethods(
    scenario,
    used,
    { timeline, infrastructure, weather, valueTables },
    problems,
  );
  const programs = programSections.flatMap((section) => compileProgram(section, methods, problems) ?? []);
  const sections = { settings, world, programs: programSections, methods: methods.sections };
  warnOfIdleSettings(sections, infrastructure, problems);
  if (problems.hasErrors || !infrastructure || baseline === undefined)
    return { problems: problems.toArray() };

  const { siteList, sites, sources, rates, amounts, expectedEmissions } = infrastructure;
  const model: Model = {
    info: {
      modelVersion: MODEL_VERSION,
      seed,
      startDay,
      dayCount: period.dayCount,
      years,
      periodYears,
      siteCount: sites.count,
      kinds: infrastructure.kinds,
      programs: programs.map(({ info }) => info),
      baseline,
      reference,
      marginPercent: settings.values.equivalence_margin,
      outputs: outputs.values,
    },
    simulationCount: settings.values.simulation_count,
    mostWorkers: settings.values.processes_count,
    expectedEmissions,
    period,
    sites,
    drawnFrom:
      sites.count < siteList.sheet.rows.length
        ? populationOf(siteList, infrastructure, world.values.consider_weather)
        : undefined,
    sources,
    preSimulationEmissions: world.values['emissions.Pre-Simulation Emissions'],
    rates,
    amounts,
    methods: methods.compiled,
    programs: programs.map(({ program }) => program),
  };
  return { model, problems: problems.toArray() };
}
