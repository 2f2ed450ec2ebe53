import { ScheduledQueue } from '../crews/scheduled-queue.ts';
import { FollowUpQueue } from '../flags/follow-up-queue.ts';
import { type Program, NEVER } from '../model.ts';
import { Monitor } from '../monitors/monitor.ts';
import type { Journal } from '../state/journal.ts';
import { startProgram, type ProgramState, type SimulatedWorld } from '../state/program-state.ts';
import { MobileMethod } from './mobile-method.ts';

/** The program's methods in their order of work, each linked to the queue that its flags go to. */
function deployMethods(state: ProgramState): (MobileMethod | Monitor)[] {
  const { model, program } = state;
  const methods = program.methods.map((index) => model.methods[index]);
  const followUpQueues = methods.map(({ isFollowUp }) =>
    isFollowUp ? new FollowUpQueue(model.sites.count) : undefined,
  );
  const monitors: Monitor[] = [];
  const restarting: MobileMethod[] = [];
  const beforeSurvey = (site: number) => {
    for (const monitor of monitors) monitor.catchUp(site);
  };
  const onFollowUp = (by: number, site: number, day: number) => {
    for (const monitor of monitors) monitor.screening?.followedUp(by, site, day);
    if (methods[by].scale === 'component') for (const method of restarting) method.countAsSurvey(site, day);
  };
  return program.workOrder.map((index) => {
    const method = methods[index];
    const { fieldwork } = method;
    const targetQueue = program.followUp[index] < 0 ? undefined : followUpQueues[program.followUp[index]];
    const target = targetQueue && { method: methods[program.followUp[index]], queue: targetQueue };
    const queue = fieldwork?.schedules ? new ScheduledQueue(fieldwork.schedules) : followUpQueues[index];
    state.logs[index].cost[0] = method.upfrontCost * (fieldwork ? method.crews : 1);
    if (fieldwork && queue) {
      const mobile = new MobileMethod(state, method, fieldwork, index, {
        queue,
        target,
        beforeSurvey,
        onFollowUp,
      });
      if (fieldwork.schedules?.restarts) restarting.push(mobile);
      return mobile;
    }
    const monitor = new Monitor(state, method, index, target);
    monitors.push(monitor);
    return monitor;
  });
}

/**
 * Runs a program through the period, passing over the days on which no method has work. A day has three steps:
 *
 * 1. Emissions end, then start, so that no survey finds a leak repaired that morning. This is done for a site
 *    when a method looks at it.
 * 2. Scheduled methods, then follow-ups, each queue sites, survey, and act on the reports that arrive. So a
 *    flag can be followed up on the day that it is raised.
 * 3. Emitting emissions release a day of methane. Nothing depends on that, so it is tallied afterwards from
 *    the day on which each one ended.
 */
export function runProgram(world: SimulatedWorld, program: Program, journal?: Journal): ProgramState {
  const state = startProgram(world, program, journal);
  const methods = deployMethods(state);
  for (let day = 0, next; day < world.model.period.dayCount; day = next) {
    for (let i = 0; i < methods.length; i++) methods[i].workDay(day);
    next = NEVER;
    for (let i = 0; i < methods.length; i++) next = Math.min(next, methods[i].nextWorkDay(day));
  }
  for (const method of methods) method.finish();
  state.active.finish(world.model.period.dayCount - 1);
  return state;
}
