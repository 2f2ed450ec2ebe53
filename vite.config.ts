import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses, so that the built app works from any folder of any static host.
  base: './',
  plugins: [react()],
  cacheDir: 'dist/.vite',
  worker: { format: 'es' },
  build: { outDir: 'dist/app' },
});
