import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { pack } from '../../checks/src/consumer.ts';
import { cli, libraries, type WorkspacePackage, withDependencies } from '../../checks/src/workspace.ts';
import { withLock } from './lock.ts';
import { runFolder } from './run-folder.ts';

async function build(packages: WorkspacePackage[]): Promise<void> {
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}...`);
  const args = ['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...filters];
  // Type declarations are most of a build's time, and few tests read them.
  if (process.env.FILEFERRY_NO_TYPES) args.push('--', '--no-dts');
  // The tests' NODE_ENV must not reach what is shipped.
  const env = { ...process.env, NODE_ENV: undefined, TURBO_TELEMETRY_DISABLED: '1' };
  await promisify(execFile)('pnpm', args, { cwd: repoRoot, env }).catch(({ message, stdout }) => {
    throw new Error(`${message}${stdout}`);
  });
}

/** The workspace's package of that name, if it is one of ours. */
export function findPackage(name: string): WorkspacePackage | undefined {
  return [...libraries, cli].find(({ manifest }) => manifest.name === name);
}

/**
 * The tarballs, by package name, of those of `names` that are ours and of all that they depend on.
 * Each is built and packed when a test first asks for it, and once in a run.
 */
export function tarballs(names: string[]): Promise<Map<string, string>> {
  const packages = [...new Set(names.flatMap((name) => findPackage(name) ?? []).flatMap(withDependencies))];
  const pathOf = ({ id }: WorkspacePackage): string => join(runFolder(), `${id}.tgz`);
  return withLock(join(runFolder(), 'pack.lock'), async () => {
    const missing = packages.filter((pkg) => !existsSync(pathOf(pkg)));
    if (missing.length > 0) await build(missing);
    await Promise.all(missing.map((pkg) => pack(pkg, runFolder())));
    return new Map(packages.map((pkg) => [pkg.manifest.name, pathOf(pkg)]));
  });
}
