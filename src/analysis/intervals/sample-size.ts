import { ADVISED_SIMULATIONS } from '../../common/limits.ts';
import { grouped } from '../../common/wording.ts';

const ADVISED_YEARS = 400;

/** The fewest simulations that give both 50 simulations and 400 simulated years. */
export const advisedSimulations = (periodYears: number): number =>
  Math.max(ADVISED_SIMULATIONS, Math.ceil(ADVISED_YEARS / periodYears - 1e-9));

/** Says so when there are too few simulations to rely on. */
export function sampleSizeWarning(simulations: number, periodYears: number): string | undefined {
  const advised = advisedSimulations(periodYears);
  if (simulations >= advised) return undefined;
  const remedy = `Run at least ${grouped(advised)} before relying on these results: the advice is ${ADVISED_SIMULATIONS} simulations and ${ADVISED_YEARS} simulated years.`;
  if (simulations === 1) return `One simulation gives no interval and no verdict. ${remedy}`;
  const years = grouped(Math.floor(simulations * periodYears * 10 + 1e-9) / 10);
  return `${grouped(simulations)} simulations (${years} simulated years) may miss the rare large leaks. ${remedy}`;
}
