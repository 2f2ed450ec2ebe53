// Measures how often the intervals miss the long-run value: `npx tsx bench/coverage.ts`.
import { drawPopulation } from './coverage/populations.ts';
import { checkFigures, checkStopping, compareMethods } from './coverage/tables.ts';

const populations = [drawPopulation(50, 5, 12_000), drawPopulation(10, 2, 40_000)];
compareMethods(populations);
checkFigures(populations);
checkStopping(populations);
