import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**'];
const NODE = { regex: '^node:', message: 'This layer also runs in the browser.' };
const REACT = { regex: '^(react|recharts|zustand)', message: 'The interface lives in app/.' };

/** Imports point one way: app and cli → workers → formats → engine. */
function layer(files, above, ...others) {
  const upward = {
    regex: `^(\\.\\./)+(src/)?(${above.join('|')})/`,
    message: 'Imports point toward the engine.',
  };
  return {
    files,
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns: [upward, ...others] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: { eqeqeq: 'error', '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  { files: ['app/**/*.{ts,tsx}'], ...reactHooks.configs.flat.recommended },
  layer(['app/**'], ['cli'], NODE),
  layer(['src/{api,cli}/**'], ['app'], REACT),
  layer(['src/workers/**'], ['app', 'cli'], REACT),
  layer(['src/formats/**'], ['app', 'cli', 'workers'], NODE, REACT),
  layer(['src/engine/**'], ['app', 'cli', 'workers', 'formats'], NODE, REACT),
  {
    files: ['src/engine/**'],
    ignores: TESTS,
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
