import { existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { command, inMegabytes, inSeconds, medians, runArguments, SCRATCH, type Row } from './measure.ts';
import { BASIN, basinOf, edited, EXAMPLE } from './scenarios.ts';

const FIRST_EXAMPLE = '../shared/ldar-sim/simulations/simple_test_case1';

export async function benchFirstExample(): Promise<Row[]> {
  const work = "LDAR-Sim's first example, 100 simulations, whole command";
  if (!existsSync(FIRST_EXAMPLE)) return [{ work, measured: `Skipped: ${FIRST_EXAMPLE} is absent` }];
  const time = (count: number) => () => command(runArguments(FIRST_EXAMPLE, count)).seconds;
  const [hundred, thousand] = await medians(9, time(100), time(1000));
  return [
    { work, measured: inSeconds(hundred) },
    { work: 'The same, 1,000 simulations', measured: inSeconds(thousand) },
  ];
}

/** The median time and the highest peak of memory of each command. */
async function timesAndPeaks(rounds: number, ...commands: (string | number)[][]) {
  const peaks = commands.map(() => 0);
  const measures = commands.map((args, i) => () => {
    const { seconds, megabytes } = command(args, { withPeak: true });
    peaks[i] = Math.max(peaks[i], megabytes);
    return seconds;
  });
  return (await medians(rounds, ...measures)).map((seconds, i) => ({ seconds, megabytes: peaks[i] }));
}

export async function benchBasin(): Promise<Row[]> {
  const run = (count: number, workers: number) => runArguments(BASIN, count, '--workers', workers);
  const [one, two, few] = await timesAndPeaks(3, run(100, 1), run(100, 2), run(10, 2));
  const [gain, growth] = [one.seconds / two.seconds, two.seconds / few.seconds];
  return [
    {
      work: 'Basin, 100 simulations on 2 workers, whole command',
      target: 'Under 1 GB',
      measured: `${inSeconds(two.seconds)}, ${inMegabytes(two.megabytes)}`,
      met: two.megabytes < 1000,
    },
    {
      work: 'The same on 1 worker',
      target: 'At least 1.7 times as long',
      measured: `${inSeconds(one.seconds)}: ${gain.toFixed(2)} times`,
      met: gain >= 1.7,
    },
    {
      work: 'Basin, 100 simulations against 10',
      target: 'At most 12 times as long; memory within 1.2 times',
      measured: `${growth.toFixed(1)} times; ${inMegabytes(two.megabytes)} against ${inMegabytes(few.megabytes)}`,
      met: growth <= 12 && two.megabytes <= 1.2 * few.megabytes,
    },
  ];
}

const megabytesIn = (folder: string) =>
  readdirSync(folder, { recursive: true }).reduce(
    (sum, path) => sum + statSync(join(folder, String(path))).size,
    0,
  ) / 1e6;

export async function benchSizes(): Promise<Row[]> {
  const [thousand, tenThousand] = await timesAndPeaks(
    3,
    runArguments(EXAMPLE, 1000),
    runArguments(EXAMPLE, 10_000),
  );
  const growth = tenThousand.seconds / thousand.seconds;
  const keepsAll = edited(EXAMPLE, {
    'outputs.yaml': () => 'parameter_level: outputs\nProgram Outputs: {Keep All Program Outputs: true}',
  });
  const [kept] = await timesAndPeaks(1, runArguments(keepsAll, 1000));
  const written = megabytesIn(join(SCRATCH, 'outputs'));
  const [large] = await timesAndPeaks(1, runArguments(basinOf(250_000), 2));
  const tooLarge = basinOf(1_100_000);
  const [refusal] = await medians(3, () => command(['check', '-P', tooLarge], { exitCode: 1 }).seconds);
  const both = ({ seconds, megabytes }: typeof kept) => `${inSeconds(seconds)}, ${inMegabytes(megabytes)}`;
  return [
    {
      work: 'Permian example, 10,000 simulations against 1,000',
      target: 'At most 12 times as long',
      measured: `${both(tenThousand)} against ${both(thousand)}: ${growth.toFixed(1)} times`,
      met: growth <= 12,
    },
    {
      work: `Permian example, keeping the files of 1,000 simulations (${inMegabytes(written)})`,
      target: 'Far less memory than that',
      measured: both(kept),
      met: kept.megabytes < written / 2,
    },
    { work: 'Basin with 250,000 sites, 2 simulations on 2 workers, whole command', measured: both(large) },
    { work: 'Refusing 1.1 million sites', target: '2 s', measured: inSeconds(refusal), met: refusal <= 2 },
  ];
}

export async function benchGrid(): Promise<Row[]> {
  const file = join(SCRATCH, 'grid.json');
  const axis = (parameter: string, values: number[]) => ({
    level: 'methods',
    name: 'Aircraft bimonthly',
    parameter,
    values,
  });
  const vary = [
    axis('surveys_per_year', [1, 2, 3, 4, 5, 6, 8, 10, 12, 24]),
    axis('sensor.minimum_detection_limit', [0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5]),
  ];
  writeFileSync(
    file,
    JSON.stringify({ ldar_studio_study: 1, kind: 'grid', program: 'Bimonthly aerial', vary }),
  );
  const [seconds] = await medians(3, () => {
    const { seconds, stdout } = command(runArguments(EXAMPLE, 50, '-S', file));
    if (!stdout.includes('Ran 100 of the 100 points')) throw new Error(stdout);
    return seconds;
  });
  return [
    {
      work: 'A 10 × 10 grid on the Permian example, 50 simulations a point, whole command',
      target: '10 s',
      measured: inSeconds(seconds),
      met: seconds <= 10,
    },
  ];
}
