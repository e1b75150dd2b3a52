import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { jdkTool, maven } from '../device/build.ts';

const pom = new URL('toolchain/pom.xml', import.meta.url);

/** The pinned npm packages of the hosts. Each runs on Node 20. */
export const versions: Record<string, string> = JSON.parse(
  readFileSync(new URL('toolchain/versions.json', import.meta.url), 'utf8'),
);

/** Runs a program to its end and returns its output. A failure quotes all that it printed. */
export async function run(cwd: string, command: string, args: string[], env = {}): Promise<string> {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 64 * 1024 * 1024 };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

async function fetchJars(dir: string): Promise<void> {
  cpSync(pom, join(dir, 'pom.xml'));
  await maven(dir, []);
  await run(dir, jdkTool('jar'), ['xf', 'jars/react-android-release.aar', 'classes.jar']);
  renameSync(join(dir, 'classes.jar'), join(dir, 'react-android.jar'));
  rmSync(join(dir, 'jars/react-android-release.aar'));
}

async function fetchPackages(dir: string): Promise<void> {
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ private: true, dependencies: versions }));
  await run(dir, 'npm', ['install', '--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund']);
}

/**
 * The folder that has the hosts' tools in `node_modules` and their classes in `jars`. They weigh more than
 * the rest of the workspace, so they are installed once for each set of versions, in the user's cache.
 */
export async function installToolchain(): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'fileferry-tests');
  const key = createHash('sha256').update(JSON.stringify(versions)).update(readFileSync(pom)).digest('hex');
  const dir = join(cache, `hosts-${key.slice(0, 12)}`);
  if (existsSync(dir)) return dir;

  mkdirSync(cache, { recursive: true });
  // Renamed when whole, so that an interrupted install is never taken for a finished one.
  const staging = mkdtempSync(join(cache, 'installing-'));
  try {
    for (const step of await Promise.allSettled([fetchJars(staging), fetchPackages(staging)])) {
      if (step.status === 'rejected') throw step.reason;
    }
    if (!existsSync(dir)) renameSync(staging, dir);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return dir;
}
