import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the built app works from any folder of any static host.
  base: './',
  plugins: [react()],
  cacheDir: 'dist/.vite',
  // As `var`, the engine's constants and small functions would not be folded into its loops.
  worker: { format: 'es', rolldownOptions: { output: { topLevelVar: false } } },
  build: { outDir: 'dist/app' },
});
