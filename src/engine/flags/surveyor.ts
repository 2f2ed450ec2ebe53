import type { Method } from '../model.ts';
import { Sensor } from '../sensors/sensor.ts';
import type { ProgramState } from '../state/program-state.ts';

/** What a completed survey does on the spot: it reads, enters the estimate, and at component scale marks emissions. */
export class Surveyor {
  private readonly state: ProgramState;
  private readonly method: Method;
  private readonly index: number;
  readonly sensor: Sensor;

  constructor(state: ProgramState, method: Method, index: number) {
    this.state = state;
    this.method = method;
    this.index = index;
    this.sensor = new Sensor(state, method, index);
  }

  /** Gives the site's reading. */
  survey(site: number, day: number): number {
    const { program, estimate } = this.state;
    const reading = this.look(site, day);
    if (!program.estimatesByComponent) estimate.record(site, site, this.index, day, reading);
    return reading;
  }

  /** A survey whose reading of the whole site is left for the caller to record. */
  look(site: number, day: number): number {
    const { state, sensor } = this;
    sensor.setDay(day);
    const reading = sensor.read(site);
    if (this.method.scale !== 'component') return reading;
    if (state.program.estimatesByComponent) this.recordComponents(site, day);
    for (let finding = 0; finding < sensor.findings.count; finding++) this.mark(site, day, finding);
    state.lastComponentSurvey[site] = day;
    for (const watcher of state.surveyWatchers) watcher.surveyed(this.index, site, day);
    return reading;
  }

  private recordComponents(site: number, day: number): void {
    const { model, active, estimate } = this.state;
    const { count, firstSlot, measuredRate } = this.sensor.findings;
    const first = model.sites.firstComponent[site];
    for (let unit = first, finding = 0; unit < model.sites.firstComponent[site + 1]; unit++) {
      const found = finding < count && first + active.componentIn(firstSlot[finding]) === unit;
      estimate.record(site, unit, this.index, day, found ? measuredRate[finding++] : 0);
    }
  }

  /** Marks all of a component's active emissions, visible or not. They share its measured rate equally. */
  private mark(site: number, day: number, finding: number): void {
    const { model, program, active, estimate, repairTerms, journal, logs } = this.state;
    const { firstSlot, endSlot, measuredRate } = this.sensor.findings;
    const share = measuredRate[finding] / (endSlot[finding] - firstSlot[finding]);
    for (let slot = firstSlot[finding]; slot < endSlot[finding]; slot++) {
      const e = active.emissionIn(slot);
      if (active.isTagged[e]) continue;
      journal?.marked(e, this.index, day, share, this.state.lastComponentSurvey[site]);
      if (!model.sources.repairable[active.sourceIn(slot)]) continue;
      const delay = this.method.reportingDelay + repairTerms.delayDays(e, active.sourceIn(slot));
      const repairDay = active.planRepair(site, slot, day + Math.max(1, delay));
      const unit = program.estimatesByComponent
        ? model.sites.firstComponent[site] + active.componentIn(slot)
        : site;
      estimate.repairs.add(unit, repairDay, share);
      logs[this.index].tags[day]++;
    }
  }
}
