// The child process of weather.ts: reads a file at a square of sites, and prints what it took.
import { openAsBlob } from 'node:fs';
import { readWeather } from '../src/formats/weather/daily/read-weather.ts';

const [path, ...numbers] = process.argv.slice(2);
const [side, south, west, degrees] = numbers.map(Number);
const sites = { length: side * side };
const points = {
  latitude: Float64Array.from(sites, (_, site) => south + (Math.floor(site / side) * degrees) / (side - 1)),
  longitude: Float64Array.from(sites, (_, site) => west + ((site % side) * degrees) / (side - 1)),
};

const started = performance.now();
const { weather, problems } = await readWeather(
  [{ path, diskPath: path, blob: await openAsBlob(path) }],
  points,
);
const seconds = (performance.now() - started) / 1000;
if (!weather) throw new Error(problems.map(({ message }) => message).join('\n'));

const { temperatureC, windMetresPerSecond, precipitationMmPerHour } = weather;
const means = [temperatureC, windMetresPerSecond, precipitationMmPerHour].reduce(
  (count, values) => count + (values?.reduce((sum, value) => sum + Number(Number.isFinite(value)), 0) ?? 0),
  0,
);
console.log(JSON.stringify({ seconds, means }));
