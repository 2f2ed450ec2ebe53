import { SLACK } from '../../common/rounding.ts';
import { WORKING, type Fieldwork, type Method, type Sites } from '../model.ts';
import { pick, type Stream } from '../random/keyed.ts';
import { floats } from '../scratch.ts';
import type { MethodLog } from '../state/program-state.ts';
import { CrewLine } from './crew-line.ts';
import { daylightMinutes } from './daylight.ts';
import type { SurveyQueue } from './survey-queue.ts';

/** A mobile method's crews: they work through its queue, each site going to the crew with the most time left. */
export class Crews {
  private readonly sites: Sites;
  private readonly method: Pick<Method, 'crews' | 'calendars' | 'costPerDay'>;
  private readonly fieldwork: Fieldwork;
  private readonly log: MethodLog;
  private readonly onComplete: (site: number, day: number) => void;
  /** Travel is keyed by site and day alone, so like methods spend like minutes. */
  private readonly travel: Stream;
  /** For each site, the minutes already spent on an unfinished survey. */
  private readonly minutesDone: Float64Array;
  private readonly minutesLeft: Float64Array;
  /** Each crew's last travel time, which it needs again to get home. */
  private readonly wayHome: Float64Array;
  /** The crews that are out and can take another site. */
  private readonly inTheField: CrewLine;

  constructor(
    sites: Sites,
    travel: Stream,
    method: Crews['method'],
    fieldwork: Fieldwork,
    log: MethodLog,
    onComplete: Crews['onComplete'],
  ) {
    const mostOut = Math.min(method.crews, sites.count);
    this.minutesLeft = floats(mostOut);
    this.sites = sites;
    this.method = method;
    this.fieldwork = fieldwork;
    this.log = log;
    this.onComplete = onComplete;
    this.travel = travel;
    this.minutesDone = floats(sites.count);
    this.wayHome = floats(mostOut);
    this.inTheField = new CrewLine(this.minutesLeft);
  }

  workDay(queue: SurveyQueue, day: number): void {
    const { inTheField, minutesLeft, wayHome, log } = this;
    const { calendars, crews, costPerDay } = this.method;
    const travelSalt = this.travel.at(day);
    let atBase = crews;
    let wentOut = 0;
    inTheField.clear();
    while (atBase > 0 || !inTheField.isEmpty) {
      const site = queue.take();
      if (site < 0) break;
      if (calendars.state[day * calendars.count + calendars.ofSite[site]] !== WORKING) {
        queue.keep(site, this.minutesDone[site] > 0);
        continue;
      }
      // A crew still at base has a whole day, so none has more time left.
      const isFresh = atBase > 0;
      const crew = isFresh ? wentOut : inTheField.take();
      if (isFresh) {
        atBase--;
        minutesLeft[crew] = this.dayLength(site, day);
      }
      const travel = pick(this.fieldwork.travelMinutes, this.sites.key[site], travelSalt);
      const visited = this.visit(queue, crew, site, day, travel);
      if (!visited) continue;
      wayHome[crew] = travel;
      if (isFresh) wentOut++;
      if (minutesLeft[crew] > travel + SLACK) inTheField.add(crew);
    }
    queue.endDay();
    for (let crew = 0; crew < wentOut; crew++) log.travelMinutes[day] += wayHome[crew];
    log.cost[day] += wentOut * costPerDay;
  }

  hasBegun(site: number): boolean {
    return this.minutesDone[site] > 0;
  }

  /** Sends a crew to a site, if it has the time to get there, do some work and get home. */
  private visit(queue: SurveyQueue, crew: number, site: number, day: number, travel: number): boolean {
    const { log, minutesDone } = this;
    const toDo = this.fieldwork.surveyMinutes[site] - minutesDone[site];
    const available = this.minutesLeft[crew] - 2 * travel;
    const completes = available + SLACK >= toDo && this.minutesLeft[crew] > 0;
    if (!completes && available <= SLACK) {
      queue.keep(site, minutesDone[site] > 0);
      return false;
    }
    const worked = completes ? toDo : available;
    this.minutesLeft[crew] -= travel + worked;
    log.visits[day]++;
    log.travelMinutes[day] += travel;
    log.surveyMinutes[day] += worked;
    if (completes) {
      minutesDone[site] = 0;
      log.surveys[day]++;
      log.cost[day] += this.fieldwork.surveyCost[site];
      queue.complete(site, day);
      this.onComplete(site, day);
    } else {
      minutesDone[site] += worked;
      queue.keep(site, true);
    }
    return true;
  }

  private dayLength(site: number, day: number): number {
    const { workdayMinutes, declination } = this.fieldwork;
    if (!declination) return workdayMinutes;
    const { latitude, longitude } = this.sites;
    return Math.min(workdayMinutes, daylightMinutes(declination, day, latitude[site], longitude[site]));
  }
}
