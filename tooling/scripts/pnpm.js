// Plain JavaScript, like the scripts that import it: they run before anything is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('../..', import.meta.url);

/**
 * Runs the pinned pnpm in the workspace, fetching it if need be, and exits if it fails.
 * @param {string[]} args
 */
export function pnpm(args) {
  const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  const { status } = spawnSync('npx', ['--yes', '--prefer-offline', packageManager, ...args], {
    cwd: root,
    // Stdout belongs to the caller: npm reads a tarball's name from it.
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
    // `npm install --global` hands these down to its scripts, where they would misdirect the install.
    env: { ...process.env, npm_config_global: undefined, npm_config_omit: undefined, NODE_ENV: undefined },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs what the named workspace packages need, or everything when none is named.
 * @param {string[]} names
 */
export function install(names) {
  const filters =
    names.length === 0 ? [] : ['fileferry-workspace', ...names].map((name) => `--filter=${name}...`);
  // No dependency needs a script, and skipping them keeps `prepare` from running itself again.
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
    '--loglevel=warn',
  ];
  pnpm(['install', ...flags, ...filters]);
}
