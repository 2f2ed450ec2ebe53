import type { Model } from '../model.ts';
import { pick, Stream } from '../random/keyed.ts';
import type { Emissions } from './draw-emissions.ts';

/** Each emission's repair delay and cost. They are keyed by the emission, so they can be drawn when first needed. */
export class RepairTerms {
  private readonly model: Model;
  private readonly emissions: Emissions;
  private readonly delaySalt: number;
  private readonly costSalt: number;

  constructor(model: Model, simulation: number, emissions: Emissions) {
    this.model = model;
    this.emissions = emissions;
    this.delaySalt = new Stream(model.info.seed, simulation, 'repair delay').at(0);
    this.costSalt = new Stream(model.info.seed, simulation, 'repair cost').at(0);
  }

  delayDays(emission: number, source: number): number {
    const { amounts, sources } = this.model;
    const delays = amounts[sources.repairDelay[source]];
    return (
      Math.ceil(
        delays.length === 1 ? delays[0] : pick(delays, this.emissions.key[emission], this.delaySalt),
      ) | 0
    );
  }

  cost(emission: number): number {
    const { amounts, sources } = this.model;
    const costs = amounts[sources.repairCost[this.emissions.source[emission]]];
    return pick(costs, this.emissions.key[emission], this.costSalt);
  }
}
