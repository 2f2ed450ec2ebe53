import { addRow, emptyRows } from '../../common/rows.ts';
import { EstimateJournal } from '../estimates/estimate-journal.ts';
import type { Model, Program } from '../model.ts';

/** Every event of one program in one simulation. Methods are numbered as in the program; -1 is none. */
export class Journal {
  /** For each emission: its first detection at any scale while visible, or its first marking. */
  readonly detectedBy: Int8Array;
  readonly detectedOn: Int32Array;
  /** For each emission: its tagging or, if it is non-repairable, its first recording. */
  readonly markedBy: Int8Array;
  readonly markedOn: Int32Array;
  /** The component-scale survey before that marking, or the start date. */
  readonly surveyBefore: Int32Array;
  readonly lastMarkedOn: Int32Array;
  readonly markings: Int32Array;
  /** The sum of its shares of measured rates, over its markings. */
  readonly measuredTotal: Float64Array;
  /** Surveys that crews completed. Monitors' readings are in `estimates`. */
  readonly surveys = emptyRows({
    site: Int32Array,
    method: Int32Array,
    day: Int32Array,
    reading: Float64Array,
  });
  readonly flags = emptyRows({
    site: Int32Array,
    method: Int32Array,
    day: Int32Array,
    rate: Float64Array,
    instant: Int32Array,
  });
  /** Left out unless asked for, since a monitor makes a row for every detection. */
  readonly estimates: EstimateJournal | undefined;

  constructor(model: Model, program: Program, emissionCount: number, withEstimates: boolean) {
    this.detectedBy = new Int8Array(emissionCount).fill(-1);
    this.detectedOn = new Int32Array(emissionCount);
    this.markedBy = new Int8Array(emissionCount).fill(-1);
    this.markedOn = new Int32Array(emissionCount);
    this.surveyBefore = new Int32Array(emissionCount);
    this.lastMarkedOn = new Int32Array(emissionCount);
    this.markings = new Int32Array(emissionCount);
    this.measuredTotal = new Float64Array(emissionCount);
    this.estimates = withEstimates ? new EstimateJournal(model, program) : undefined;
  }

  detected(emission: number, method: number, day: number): void {
    if (this.detectedBy[emission] >= 0) return;
    this.detectedBy[emission] = method;
    this.detectedOn[emission] = day;
  }

  marked(emission: number, method: number, day: number, measuredRate: number, surveyBefore: number): void {
    this.detected(emission, method, day);
    if (this.markings[emission]++ === 0) {
      this.markedBy[emission] = method;
      this.markedOn[emission] = day;
      this.surveyBefore[emission] = Math.max(0, surveyBefore);
    }
    this.lastMarkedOn[emission] = day;
    this.measuredTotal[emission] += measuredRate;
  }

  surveyed(site: number, method: number, day: number, reading: number): void {
    addRow(this.surveys, { site, method, day, reading });
  }

  flagged(site: number, method: number, day: number, rate: number, instant: boolean): void {
    addRow(this.flags, { site, method, day, rate, instant: Number(instant) });
  }
}
