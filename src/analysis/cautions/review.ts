import { quote } from '../../common/suggest.ts';
import { grouped } from '../../common/wording.ts';
import { sitesReached } from '../../engine/compile/follow-up-links.ts';
import type { Model, Program } from '../../engine/model.ts';
import type { Caution, RunInfo } from '../../engine/summary.ts';
import { blindSpotCautions } from './blind-spots.ts';
import { followUpInStepCautions, inStepCautions } from './in-step.ts';
import { leakSizesOf } from './large-leaks.ts';
import { siteSampleCautions } from './site-sample.ts';
import { sourceWeights } from './source-weights.ts';

/** Sites where what a screening method finds can never be followed up. */
function unansweredCautions(model: Model, program: Program): Caution[] {
  const methods = program.methods.map((index) => model.methods[index]);
  return methods.flatMap(({ name, scale }, index) => {
    if (scale === 'component') return [];
    const reached = sitesReached(methods, program.followUp, index);
    const followUp = program.followUp[index] < 0 ? undefined : methods[program.followUp[index]];
    const screened = reached.filter(Boolean).length;
    const left = reached.filter((isScreened, site) => isScreened && !followUp?.deployedAt[site]).length;
    if (left === 0) return [];
    const cause = followUp ? `${quote(followUp.name)} is not deployed there` : 'it has no follow-up method';
    return {
      message: `Flags by ${quote(name)} never get a follow-up at ${grouped(left)} of its ${grouped(screened)} sites: ${cause}.`,
      remedy: 'Deploy a component-scale follow-up there, if those leaks are to be repaired.',
    };
  });
}

/** A model's description for its results, with the doubts that it raises for the programs given. */
export function reviewed(model: Model, programs = model.programs): RunInfo {
  const weights = sourceWeights(model);
  const leakSizes = leakSizesOf(model, weights);
  const ofProgram = (program: Program) => [
    ...unansweredCautions(model, program),
    ...blindSpotCautions(model, program, weights, leakSizes),
    ...program.methods.flatMap((index) => inStepCautions(model, model.methods[index], weights)),
    ...program.methods.flatMap((index, place) =>
      program.followUp[place] < 0 ? [] : followUpInStepCautions(model, model.methods[index], weights),
    ),
  ];
  const review = {
    ofPrograms: model.programs.map((program) => (programs.includes(program) ? ofProgram(program) : [])),
    ofSites: siteSampleCautions(model, weights),
    leakSizes,
  };
  return { ...model.info, review };
}
