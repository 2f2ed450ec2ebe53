import { installPackages, run } from './steps.mjs';

const { npm_config_global: isGlobal, npm_config_install_links: copies } = process.env;
if (isGlobal === 'true' && copies !== 'true' && /git-clone\w+$/.test(process.cwd())) {
  console.error(
    'Add --install-links to a global install from git. Without it, npm links to a folder that it then deletes.',
  );
  process.exit(1);
}

// npm hands `--global` down, which would leave out the tools that build the package.
delete process.env.npm_config_global;
delete process.env.npm_config_location;
delete process.env.npm_config_prefix;

installPackages();
run('npm run build');
