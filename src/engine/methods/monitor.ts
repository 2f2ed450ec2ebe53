import { NOT_DEPLOYED, WORKING, type Method } from '../model.ts';
import { uniform } from '../random/keyed.ts';
import { detectionChance } from '../sensors/curves.ts';
import { measure } from '../sensors/quantification.ts';
import type { ProgramState } from '../simulation/program-state.ts';
import type { FlagTarget } from './flag-pool.ts';
import { MonitorScreening } from './monitor-screening.ts';
import { addReport } from './reports.ts';
import { Surveyor } from './surveyor.ts';

/**
 * A stationary method. Between changes in a site's emissions its chance of detection is fixed, so most daily
 * readings are one toss against a stored chance: the very toss that a full survey would make.
 */
export class Monitor {
  private readonly state: ProgramState;
  private readonly method: Method;
  private readonly index: number;
  private readonly surveyor: Surveyor;
  readonly screening: MonitorScreening | undefined;
  /** For each site: the rate in view, or NaN where each day needs a full survey; its chance; and the day they lapse. */
  private readonly steadyRate: Float64Array;
  private readonly chance: Float64Array;
  private readonly changesOn: Int32Array;

  constructor(state: ProgramState, method: Method, index: number, target: FlagTarget | undefined) {
    this.state = state;
    this.method = method;
    this.index = index;
    this.surveyor = new Surveyor(state, method, index);
    this.screening = target && new MonitorScreening(state, method, index, target);
    this.steadyRate = new Float64Array(state.model.sites.count);
    this.chance = new Float64Array(state.model.sites.count);
    this.changesOn = state.active.watchChanges();
  }

  workDay(day: number): void {
    const { method, index, steadyRate, chance, changesOn } = this;
    const { calendars, quantification } = method;
    const { estimate, program, model, logs } = this.state;
    const { key } = model.sites;
    const { sensor } = this.surveyor;
    const reports = this.screening?.reports.takenOn(day);
    const today = day * calendars.count;
    let deployed = 0;
    let read = 0;
    sensor.setDay(day);
    for (let site = 0; site < key.length; site++) {
      const status = calendars.state[today + calendars.ofSite[site]];
      if (status !== NOT_DEPLOYED) deployed++;
      if (status !== WORKING) continue;
      read++;
      if (day >= changesOn[site]) this.lookAgain(site, day);
      let reading = 0;
      if (Number.isNaN(steadyRate[site])) {
        reading = this.surveyor.survey(site, day);
      } else {
        if (uniform(key[site], sensor.detectionSalt) < chance[site]) {
          reading = measure(quantification, steadyRate[site], key[site], sensor.quantificationSalt);
        }
        if (!program.estimatesByComponent) estimate.record(site, site, index, day, reading);
      }
      if (reading > 0 && reports) addReport(reports, site, reading);
    }
    logs[index].cost[day] += deployed * method.costPerDay;
    logs[index].visits[day] = logs[index].surveys[day] = read;
    this.screening?.actOnReports(day);
  }

  private lookAgain(site: number, day: number): void {
    const rate = this.surveyor.sensor.steadyRate(site);
    // A component-scale survey counts as one even where nothing is active.
    this.steadyRate[site] = this.method.scale === 'component' ? NaN : rate;
    this.chance[site] = rate > 0 ? detectionChance(this.method.curve, rate) : 0;
    this.changesOn[site] = this.state.active.nextChange(site, day);
  }
}
