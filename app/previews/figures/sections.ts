import { METHOD_PARAMETERS } from '../../../src/scenario/parameters/method.ts';
import { PROGRAM_PARAMETERS } from '../../../src/scenario/parameters/program.ts';
import { resolveSection } from '../../../src/scenario/parameters/resolve.ts';
import { WORLD_PARAMETERS } from '../../../src/scenario/parameters/world.ts';
import { ProblemList } from '../../../src/scenario/problem.ts';
import type { ParameterSet } from '../../../src/scenario/scenario.ts';

// A preview reads parameters as a run does, and leaves reporting their problems to the check.

export const worldSection = (set: ParameterSet) =>
  resolveSection(WORLD_PARAMETERS, { level: 'world', set }, new ProblemList());

export const methodSection = (set: ParameterSet, index: number) =>
  resolveSection(METHOD_PARAMETERS, { level: 'methods', set, index }, new ProblemList());

export const programSection = (set: ParameterSet, index: number) =>
  resolveSection(PROGRAM_PARAMETERS, { level: 'programs', set, index }, new ProblemList());
