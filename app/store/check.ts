import { create } from 'zustand';
import type { Model } from '../../src/engine/model.ts';
import type { DailyWeather } from '../../src/scenario/daily-weather.ts';
import type { Problem } from '../../src/scenario/problem.ts';
import type { Scenario } from '../../src/scenario/scenario.ts';

export interface Check {
  /** The scenario that the rest describes. It trails the open one while `checking`. */
  scenario?: Scenario;
  problems: Problem[];
  /** Absent while the scenario has an error. */
  model?: Model;
  weather?: DailyWeather;
  checking: boolean;
  /** From 0 to 1 while weather files are being read. */
  weatherProgress?: number;
}

/** The latest check of the open project, which a worker repeats after each edit. Only read it. */
export const useCheck = create<Check>(() => ({ problems: [], checking: false }));

/** Whether the list of problems is open: because the user asked, or because Run could not start. */
export const useProblemList = create<{ openedBy?: 'user' | 'run' }>(() => ({}));
