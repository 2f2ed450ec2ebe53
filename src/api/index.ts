/** The package's public interface. See docs/api.md. */
export { check, loadScenario, type Scenario, ScenarioError, type Where, withParameter } from './scenario.ts';
export { run, type Run, type RunOptions, writeResults } from './run.ts';
export type { Comparison, ProgramComparison } from '../engine/comparison/compare-programs.ts';
export type { Estimate } from '../engine/comparison/interval.ts';
export type { Verdict } from '../engine/comparison/judge.ts';
export type { RawValue } from '../engine/parameters/parameter.ts';
export type { Problem } from '../engine/problem.ts';
export type { ProgramSummary, SimulationSummary } from '../engine/results/summary.ts';
