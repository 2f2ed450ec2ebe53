import { expect, test } from 'vitest';
import { homeCamera, latitudeAt, mercatorY, positionsOf, siteNear, toScreen, zoomed } from './camera.ts';

const size = { width: 504, height: 304 };
const positions = (latitude, longitude) =>
  positionsOf({ latitude: Float64Array.from(latitude), longitude: Float64Array.from(longitude) });

test('45° north lies ln(1 + √2) radians above the equator', () => {
  expect(mercatorY(45)).toBeCloseTo((-Math.log(1 + Math.SQRT2) * 180) / Math.PI, 10);
  expect(latitudeAt(mercatorY(-33))).toBeCloseTo(-33, 10);
});

test('longitudes from 0 to 360 are wrapped, and sites across the date line stay together', () => {
  expect([...positions([0, 0], [258, -101]).x]).toEqual([-102, -101]);
  expect([...positions([0, 0], [179, -179]).x]).toEqual([179, 181]);
});

test('the camera fits the sites that have a position', () => {
  const camera = homeCamera(positions([0, 0, NaN], [10, 14, 90]), size);
  expect(camera).toEqual({ x: 12, y: expect.closeTo(0), pixelsPerDegree: 100 });
});

test('the camera takes in a weather grid near the size of the field, but not one of the world', () => {
  const scaleWith = (west, east) =>
    homeCamera(positions([0, 0], [10, 14]), size, { west, east, south: -1, north: 1 }).pixelsPerDegree;
  expect([scaleWith(8, 16), scaleWith(-180, 180)]).toEqual([50, 100]);
});

test('zooming keeps the place under the pointer still', () => {
  const camera = zoomed({ x: 12, y: 0, pixelsPerDegree: 100 }, 4, 200, 0);
  expect(toScreen(camera, size).left(14)).toBeCloseTo(252 + 200, 9);
});

test('a click finds the nearest site within reach', () => {
  const sites = positions([0, 0], [10, 10.1]);
  const camera = { x: 10, y: 0, pixelsPerDegree: 100 };
  expect([3, 8, 40].map((right) => siteNear(sites, camera, right, 0))).toEqual([0, 1, undefined]);
});
