import { sameItems } from '../../src/common/lists.ts';
import { messageOf } from '../../src/common/wording.ts';
import { resolveValues } from '../../src/scenario/parameters/resolve.ts';
import { SETTINGS_PARAMETERS } from '../../src/scenario/parameters/settings.ts';
import type { Project } from '../../src/scenario/project.ts';
import { Interrupted, ScenarioClient } from '../../src/workers/scenario/scenario-client.ts';
import { useCheck } from './check.ts';
import { useProject } from './project.ts';

export const scenarioWorker = new ScenarioClient();

/** Long enough not to complain of a number that is half typed. */
const PAUSE_MS = 200;
/** Where each run would draw a fresh seed, previews keep to one, so that the sampled sites hold still. */
const PREVIEW_SEED = 1;

/** Checks and compiles a project in the worker, showing how far its weather has been read. */
export function prepare(project: Project, seed?: number) {
  return scenarioWorker
    .prepare(project, {
      seed,
      onWeatherProgress: (weatherProgress) => useCheck.setState({ weatherProgress }),
    })
    .finally(() => useCheck.setState({ weatherProgress: undefined }));
}

/** Reading weather can take minutes, and must not hold up work that makes it pointless. */
export function stopReadingWeather(): void {
  if (useCheck.getState().weatherProgress !== undefined) scenarioWorker.interrupt();
}

let timer: ReturnType<typeof setTimeout> | undefined;
let isUnderWay = false;
/** Counts the requests, so that a check can tell that it is no longer the latest. */
let latest = 0;
/** The first request for the open scenario. Checks before it were of another. */
let first = 0;

async function check(): Promise<void> {
  if (isUnderWay) return;
  isUnderWay = true;
  const request = latest;
  const project = useProject.getState();
  const { seed, preseed_random: isRepeatable } = resolveValues(
    SETTINGS_PARAMETERS,
    project.scenario.settings,
  );
  const outcome = await prepare(
    project,
    seed === undefined && !isRepeatable ? PREVIEW_SEED : undefined,
  ).catch((error: unknown) => {
    if (error instanceof Interrupted) return undefined;
    const message = `The scenario could not be checked: ${messageOf(error)}`;
    return {
      problems: [
        { severity: 'error' as const, message, remedy: 'Undo the last change, or reload the page.' },
      ],
    };
  });
  isUnderWay = false;
  if (outcome && request >= first) {
    const problems = [...(project.unread ?? []), ...outcome.problems];
    useCheck.setState(
      { ...outcome, problems, scenario: project.scenario, checking: request !== latest },
      true,
    );
  }
  if (!outcome || request !== latest) checkSoon();
}

function checkSoon(pauseMs = PAUSE_MS): void {
  latest++;
  useCheck.setState({ checking: true });
  clearTimeout(timer);
  timer = setTimeout(check, pauseMs);
}

/** For a scenario that has just been opened: nothing of the last one's check is kept. */
export function checkAfresh(): void {
  stopReadingWeather();
  useCheck.setState({ problems: [], checking: true }, true);
  checkSoon(0);
  first = latest;
}

export function startChecking(): void {
  useProject.subscribe((project, before) => {
    const hasSameWeather = sameItems(project.weatherFiles, before.weatherFiles);
    if (!hasSameWeather || project.scenario.world.values.consider_weather === false) stopReadingWeather();
    if (!hasSameWeather || project.scenario !== before.scenario || project.unread !== before.unread)
      checkSoon();
  });
}
