import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { WorkspacePackage } from './workspace.ts';

/** A user's environment: none of the settings and tools that running inside the workspace adds. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NODE_PATH$|NODE_ENV$|INIT_CWD$)/i.test(name),
  );
  const path = (process.env.PATH ?? '').split(':').filter((folder) => !folder.includes('node_modules/.bin'));
  return { ...Object.fromEntries(kept), PATH: path.join(':') };
}

/** Runs a program as a user would, and resolves with its stdout. A failure quotes all that it printed. */
export async function run(command: string, args: string[], cwd: string, timeout = 0): Promise<string> {
  try {
    const env = userEnvironment();
    return (await promisify(execFile)(command, args, { cwd, env, timeout, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    const { message, stdout, killed } = error as Error & { stdout?: string; killed?: boolean };
    throw new Error(`${killed ? 'Did not end by itself. ' : ''}${message}${stdout ?? ''}`);
  }
}

/** Packs a package as a release would, and returns the tarball's path. */
export async function pack(pkg: WorkspacePackage, folder: string): Promise<string> {
  const tarball = join(folder, `${pkg.id}.tgz`);
  await promisify(execFile)('pnpm', ['pack', '--out', tarball], { cwd: pkg.dir });
  return tarball;
}

/** Makes an empty project below `parent` and installs `specs` with npm. With `scripts` off nothing can compile. */
export async function createProject(
  parent: string,
  specs: string[],
  { scripts = false } = {},
): Promise<string> {
  const dir = join(mkdtempSync(join(parent, 'project-')), 'app');
  mkdirSync(dir);
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ name: 'app', private: true, type: 'module' }));
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', `--ignore-scripts=${!scripts}`];
  await run('npm', ['install', ...flags, ...specs], dir);
  return dir;
}
