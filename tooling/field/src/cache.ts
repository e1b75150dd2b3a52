import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { run } from '../../checks/src/consumer.ts';
import { withLock } from './lock.ts';

const root = process.env.FILEFERRY_FIELD_CACHE ?? join(homedir(), '.cache/fileferry-field');

/**
 * A folder that `setUp` fills once and later runs reuse, so tests must not change it. `inputs` are all that
 * decides its content, such as versions. A set-up that failed or was killed starts again from nothing.
 */
export function cached(
  name: string,
  inputs: string[],
  setUp: (dir: string) => Promise<unknown>,
): Promise<string> {
  const digest = createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 12);
  const dir = join(root, `${name}-${digest}`);
  mkdirSync(root, { recursive: true });
  return withLock(`${dir}.lock`, async () => {
    if (existsSync(`${dir}.ready`) && existsSync(dir)) return dir;
    for (const path of [`${dir}.ready`, dir]) rmSync(path, { recursive: true, force: true });
    mkdirSync(dir);
    await setUp(dir);
    writeFileSync(`${dir}.ready`, '');
    return dir;
  });
}

/** The `node_modules` folder of npm packages that are tools or runtimes, whatever system they are made for. */
export async function npmPackages(specs: string[]): Promise<string> {
  const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts', '--force'];
  const dir = await cached('npm', specs, (dir) =>
    run('npm', ['install', '--prefix', dir, ...flags, ...specs], dir),
  );
  return join(dir, 'node_modules');
}

/** The `bin` folder of a Python environment with these pinned requirements. Needs the tool `venv`. */
export async function pythonPackages(requirements: string[]): Promise<string> {
  const dir = await cached('python', requirements, async (dir) => {
    await run(requireTool('venv'), ['-m', 'venv', dir], dir);
    await run(join(dir, 'bin/pip'), ['install', '--quiet', '--no-compile', ...requirements], dir);
  });
  return join(dir, 'bin');
}

/** The folder that holds the program built from a Go package, given as `path@version`. Needs the tool `go`. */
export function goProgram(spec: string): Promise<string> {
  return cached('go', [spec], (dir) =>
    run('env', [`GOBIN=${dir}`, 'CGO_ENABLED=0', requireTool('go'), 'install', spec], dir),
  );
}
