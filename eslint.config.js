import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { direction, noCircles } from './scripts/lint/layout.js';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**'];
const NODE = { regex: '^node:', message: 'This layer also runs in the browser.' };
const REACT = { regex: '^(react|recharts|zustand)', message: 'The interface lives in app/.' };

/** What `app` and each folder of `src` may import, besides itself. */
const LAYERS = {
  common: [],
  scenario: ['common'],
  engine: ['common', 'scenario'],
  analysis: ['common', 'scenario', 'engine'],
  formats: ['common', 'scenario'],
  reports: ['common', 'scenario', 'engine', 'analysis', 'formats'],
  workers: ['common', 'scenario', 'engine', 'analysis', 'formats', 'reports'],
  node: ['common', 'scenario', 'engine', 'analysis', 'formats', 'reports', 'workers'],
  app: ['common', 'scenario', 'engine', 'analysis', 'formats', 'reports', 'workers'],
};

const barring = (files, ...patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['app/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  barring('app/**', NODE),
  barring('src/**', NODE, REACT),
  barring('src/node/**', REACT),
  {
    files: ['{app,src}/**/*.{ts,tsx}'],
    ignores: TESTS,
    plugins: { layout: { rules: { direction, 'no-circles': noCircles } } },
    rules: { 'layout/direction': ['error', LAYERS], 'layout/no-circles': 'error' },
  },
  {
    files: ['src/{common,scenario,engine,analysis}/**'],
    ignores: [...TESTS, 'src/common/pace.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'process', 'fetch', 'crypto', 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'Every draw is keyed by the seed.' },
        { object: 'Date', property: 'now', message: 'Results must not depend on the clock.' },
      ],
    },
  },
);
