/** The package's public interface. See docs/api.md. */
export { check, loadScenario, type Scenario, ScenarioError, type Where, withParameter } from './scenario.ts';
export { run, type Run, type RunOptions, writeResults } from './run.ts';
export type { Comparison, ProgramComparison } from '../../analysis/comparison/compare-programs.ts';
export type { Estimate } from '../../analysis/intervals/interval.ts';
export type { Verdict } from '../../analysis/verdicts/judge.ts';
export type { RawValue } from '../../scenario/scenario.ts';
export type { Problem } from '../../scenario/problem.ts';
export type { ProgramSummary, SimulationSummary } from '../../engine/summary.ts';
