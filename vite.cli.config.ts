import { chmod } from 'node:fs/promises';
import { defineConfig } from 'vite';

/** The command line, the importable interface and their worker, bundled with their dependencies so that they start quickly. */
export default defineConfig({
  publicDir: false,
  cacheDir: 'dist/.vite',
  ssr: { noExternal: true, external: ['h5wasm'] },
  build: {
    ssr: true,
    minify: true,
    license: { fileName: 'licenses.md' },
    target: 'node20',
    outDir: 'dist/cli',
    rolldownOptions: {
      input: {
        index: 'src/node/api/index.ts',
        'ldar-studio': 'src/node/cli/ldar-studio.ts',
        'node-worker': 'src/node/system/node-worker.ts',
      },
      output: {
        // The pool looks for the worker beside itself, whichever chunk it ends up in.
        chunkFileNames: '[name]-[hash].js',
        // As `var`, the engine's constants and small functions would not be folded into its loops.
        topLevelVar: false,
      },
    },
  },
  plugins: [{ name: 'executable', writeBundle: ({ dir }) => chmod(`${dir}/ldar-studio.js`, 0o755) }],
});
