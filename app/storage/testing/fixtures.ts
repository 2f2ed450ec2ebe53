import { readFileSync } from 'node:fs';

// A fixture is what a browser held, with what JSON lacks written as `{ as, from }`. It is never made again.
// 85d8812.json was stored by a build of that commit, and has in `files` the CSVs which that build exported.

export const fixtureText = (name) => readFileSync(`app/storage/fixtures/${name}.json`, 'utf8');

/** It uses nothing from outside itself, so that a page can run it too. */
export const parseFixture = (text) =>
  JSON.parse(text, (_, value) => (value?.as ? new globalThis[value.as](value.from).valueOf() : value));
