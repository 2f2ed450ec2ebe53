import { installPackages, run } from './steps.mjs';

installPackages();
run('npm run build');
run('npx vite preview --open');
