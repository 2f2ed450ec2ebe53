import { isEmitting } from '../emissions/intermittency.ts';
import { ALL_DAY, partUnderWay } from '../emissions/timing.ts';
import type { Method } from '../model.ts';
import { Stream, subKey, uniform } from '../random/keyed.ts';
import type { ProgramState } from '../state/program-state.ts';
import { detectionChance, drawnCameraChance } from './curves.ts';
import { measure } from './quantification.ts';

/** The units measured above 0 in the last reading: each one's slots among the active emissions, and its rate. */
export interface Findings {
  count: number;
  firstSlot: number[];
  endSlot: number[];
  measuredRate: number[];
}

/** The wind in m/s, for a sensor that depends on it. */
export const windAt = ({ wind }: Method, site: number, day: number): number =>
  wind ? wind.speed[day * wind.cellCount + wind.cellOfSite[site]] : 0;

/** One method's sensor in one program. Its luck is keyed by the method's part, the unit looked at and the day. */
export class Sensor {
  private readonly state: ProgramState;
  private readonly method: Method;
  private readonly index: number;
  private readonly streams: Record<'temporal' | 'detection' | 'camera' | 'quantification', Stream>;
  private readonly spatialSalt: number;
  /** When in the day it looks. Routine surveys look as it begins, and follow-ups later. */
  private readonly moment: number;
  private readonly isTimed: boolean;
  private day = -1;
  private temporalSalt = 0;
  private cameraSalt = 0;
  private detectionSalt = 0;
  private quantificationSalt = 0;
  readonly findings: Findings = { count: 0, firstSlot: [], endSlot: [], measuredRate: [] };

  constructor(state: ProgramState, method: Method, index: number) {
    this.state = state;
    this.method = method;
    this.index = index;
    this.moment = !method.fieldwork ? ALL_DAY : method.isFollowUp ? 0.5 : 0;
    this.isTimed = state.model.sources.someTimed;
    const { seed } = state.model.info;
    const { part, blindSpots } = state.program.luck[index];
    this.spatialSalt = new Stream(seed, state.simulation, 'spatial coverage', blindSpots).at(0);
    this.streams = {
      temporal: new Stream(seed, state.simulation, 'temporal coverage', part),
      detection: new Stream(seed, state.simulation, 'detection', part),
      camera: new Stream(seed, state.simulation, 'camera curve', part),
      quantification: new Stream(seed, state.simulation, 'quantification', part),
    };
  }

  setDay(day: number): void {
    if (day === this.day) return;
    this.day = day;
    this.temporalSalt = this.streams.temporal.at(day);
    this.detectionSalt = this.streams.detection.at(day);
    this.cameraSalt = this.streams.camera.at(day);
    this.quantificationSalt = this.streams.quantification.at(day);
  }

  /** Surveys a site on the day set. Gives the sum of its measured units, and lists them in `findings`. */
  read(site: number): number {
    const { emissions, active, model } = this.state;
    const { findings, method } = this;
    const siteKey = model.sites.key[site];
    const endOfSite = active.update(site, this.day);
    let reading = 0;
    findings.count = 0;
    for (let first = emissions.firstSlot[site], end = first; first < endOfSite; first = end) {
      const unit = this.unitOf(first);
      let rate = 0;
      do {
        if (this.isVisible(end)) rate += this.isTimed ? this.rateSeen(end) : active.rateIn(end);
      } while (++end < endOfSite && this.unitOf(end) === unit);
      if (rate === 0) continue;
      const key = method.scale === 'site' ? siteKey : subKey(siteKey, unit);
      if (uniform(key, this.detectionSalt) >= this.chance(site, rate, key)) continue;
      if (this.state.journal) this.noteDetections(first, end);
      const measured = measure(method.quantification, rate, key, this.quantificationSalt);
      if (measured === 0) continue;
      reading += measured;
      findings.firstSlot[findings.count] = first;
      findings.endSlot[findings.count] = end;
      findings.measuredRate[findings.count++] = measured;
    }
    return reading;
  }

  /** The most that the sensor could see of a site on the day set, and until its emissions change. */
  rateInView(site: number): number {
    const { emissions, active } = this.state;
    let rate = 0;
    for (let slot = emissions.firstSlot[site], end = active.update(site, this.day); slot < end; slot++) {
      if (this.isInView(slot)) rate += this.isTimed ? this.rateSeen(slot) : active.rateIn(slot);
    }
    return rate;
  }

  /** Whether a reading of the site, with this rate in view, is one toss against a chance that the rate fixes. */
  hasFixedChance(site: number, rateInView: number): boolean {
    const { emissions, active } = this.state;
    const { scale, curve, wind, temporalCoverage, seesAll } = this.method;
    // A component-scale survey counts as one even where nothing is active.
    if (rateInView === 0) return scale !== 'component';
    if (scale !== 'site' || curve.type === 'ravikumar' || wind !== undefined) return false;
    for (let slot = emissions.firstSlot[site]; !seesAll && slot < active.slotsEnd(site); slot++) {
      if (temporalCoverage[active.sourceIn(slot)] < 1) return false;
    }
    return true;
  }

  /** Tells the journal of a detection at a site with a fixed chance. */
  noteSiteDetected(site: number, day: number): void {
    this.setDay(day);
    this.noteDetections(this.state.emissions.firstSlot[site], this.state.active.slotsEnd(site));
  }

  /** Of an emission that may start or end within the day. */
  private rateSeen(slot: number): number {
    const { emissions, active } = this.state;
    return active.rateIn(slot) * partUnderWay(emissions, active.emissionIn(slot), this.day, this.moment);
  }

  private unitOf(slot: number): number {
    const { active, model } = this.state;
    if (this.method.scale === 'component') return active.componentIn(slot);
    return this.method.scale === 'site' ? 0 : model.sources.group[active.sourceIn(slot)];
  }

  private isInView(slot: number): boolean {
    if (this.method.seesAll) return true;
    const { emissions, active, model } = this.state;
    const emission = active.emissionIn(slot);
    const spatial = this.method.spatialCoverage[active.sourceIn(slot)];
    return (
      isEmitting(model.sources, active.sourceIn(slot), this.day - emissions.start[emission]) &&
      (spatial === 1 || uniform(emissions.key[emission], this.spatialSalt) < spatial)
    );
  }

  private isVisible(slot: number): boolean {
    if (this.method.seesAll) return true;
    const { emissions, active } = this.state;
    const temporal = this.method.temporalCoverage[active.sourceIn(slot)];
    return (
      this.isInView(slot) &&
      (temporal === 1 || uniform(emissions.key[active.emissionIn(slot)], this.temporalSalt) < temporal)
    );
  }

  private chance(site: number, rate: number, key: number): number {
    const { curve } = this.method;
    if (curve.type === 'ravikumar') return drawnCameraChance(curve, rate, key, this.cameraSalt);
    return detectionChance(curve, rate, windAt(this.method, site, this.day));
  }

  private noteDetections(firstSlot: number, endSlot: number): void {
    for (let slot = firstSlot; slot < endSlot; slot++) {
      if (this.isVisible(slot) && (!this.isTimed || this.rateSeen(slot) > 0))
        this.state.journal?.detected(this.state.active.emissionIn(slot), this.index, this.day);
    }
  }
}
