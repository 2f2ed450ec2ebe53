import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/common/limits.ts';
import { grouped } from '../../src/common/wording.ts';
import { anchorOf } from './pages.ts';
import { parameterPage } from './parameter-page.ts';

const read = (path) => readFileSync(path, 'utf8');
const docs = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

test('the parameter reference is current: `npm run generate` rewrites it', () => {
  expect(read('docs/parameters.md')).toBe(parameterPage());
});

test('the README lists every page', () => {
  expect(docs.filter((path) => !read('README.md').includes(`](${path})`))).toEqual([]);
});

test.each(['README.md', ...docs])('every link of %s leads somewhere', (page) => {
  const isBroken = ([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target)) return true;
    return (
      anchor && ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => anchorOf(heading) === anchor)
    );
  };
  expect(
    [...read(page).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].filter(isBroken).map(([link]) => link),
  ).toEqual([]);
});

test('the limits are stated', () => {
  const stated = (value) => [
    grouped(value),
    `${grouped(value / 1e6)} million`,
    `${grouped(value / 1e6)} MB`,
    String(value).replace('+', ''),
  ];
  expect(
    Object.entries(LIMITS).filter(
      ([, value]) => !stated(value).some((text) => read('docs/limits.md').includes(`| ${text} |`)),
    ),
  ).toEqual([]);
});
