import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runPlainly } from '../testing/plain/run-plainly.ts';
import { randomParts } from '../testing/random-scenarios.ts';
import { modelOf } from '../testing/scenarios.ts';
import { Simulation } from './simulate.ts';

/** The engine draws a monitor's days to a detection, where the plain model tosses daily, so their luck would differ. */
const WITHOUT_LUCK = {
  'sensor.type': 'default',
  'sensor.quantification_error.quantification_parameters': [0, 0],
};

test('the engine gives the results of a plain day-by-day model', () => {
  const property = fc.property(randomParts, (parts) => {
    const methods = { ...parts.methods, fixed: { ...parts.methods.fixed, ...WITHOUT_LUCK } };
    const model = modelOf({ ...parts, methods });
    const simulation = new Simulation(model, 0);
    const program = model.info.programs.findIndex(({ name }) => name === 'A');
    const plain = runPlainly(simulation.world, model.programs[program]);
    expect(simulation.run(program).summary).toMatchObject({
      ...plain,
      yearlyEmittedKg: plain.yearlyEmittedKg.map((kg) => expect.closeTo(kg, 3)),
      yearlyEstimatedKg: plain.yearlyEstimatedKg.map((kg) => expect.closeTo(kg, 3)),
    });
  });
  fc.assert(property, { seed: 11, numRuns: 200 });
});
