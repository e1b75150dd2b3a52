// Plain JavaScript, like the scripts that import it: they run before anything is installed.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const root = new URL('../..', import.meta.url);

/**
 * Runs the pinned pnpm in the workspace, fetching it if need be, and exits if it fails.
 * @param {string[]} args
 * @param {NodeJS.WriteStream} [output] where its stdout goes
 */
export function pnpm(args, output = process.stdout) {
  const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  const { status } = spawnSync('npx', ['--yes', '--prefer-offline', packageManager, ...args], {
    cwd: root,
    stdio: ['ignore', output, process.stderr],
    shell: process.platform === 'win32',
    env: {
      ...process.env,
      TURBO_TELEMETRY_DISABLED: '1',
      // `npm install --global` and production installs hand these down, and they would misdirect ours.
      npm_config_global: undefined,
      npm_config_omit: undefined,
      NODE_ENV: undefined,
    },
  });
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs what the named workspace packages need, or what all do when none is named.
 * It talks on stderr, because npm and the benchmarks keep stdout for their results.
 * @param {string[]} names
 */
export function install(names) {
  const needed = names.length === 0 ? [] : ['fileferry-workspace', ...names];
  // No dependency needs a script, and skipping them keeps `prepare` from running itself again.
  const flags = [
    '--frozen-lockfile',
    '--ignore-scripts',
    '--config.confirmModulesPurge=false',
    '--loglevel=warn',
  ];
  console.error('Installing dependencies…');
  pnpm(['install', ...flags, ...needed.map((name) => `--filter=${name}...`)], process.stderr);
}

/**
 * Installs and builds the named workspace packages, or all when none is named.
 * @param {string[]} names
 */
export function installAndBuild(names) {
  install(names);
  const filters = names.map((name) => `--filter=${name}`);
  pnpm(
    ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', '--concurrency=100%', ...filters],
    process.stderr,
  );
}
