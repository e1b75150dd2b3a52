import { cpSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repoRoot } from '@fileferry/tooling/config/repo-root';
import { startScript, type TestProcess } from '@fileferry/tooling/testing/process';
import { run } from '../../checks/src/consumer.ts';
import { cached, npmPackages } from './cache.ts';
import { runFolder } from './run-folder.ts';

const COMMIT = '8911c3c';
const DEPENDENCIES = [
  'undici@7.30.5',
  'basic-ftp@6.2.6',
  'fflate@0.8.4',
  'saxes@6.0.0',
  '@noble/ciphers@2.5.0',
];

/** Runs programs against the source of the first release, which it takes from the repository's history. */
export async function firstRelease(
  programs: URL,
): Promise<{ node(program: string, args: string[]): TestProcess }> {
  const source = await cached('first-release', [COMMIT, ...DEPENDENCIES], async (dir) => {
    await run(
      'git',
      ['archive', '--output', join(dir, 'source.tar'), COMMIT, 'packages', 'tsconfig.base.json'],
      repoRoot,
    );
    await run('tar', ['-xf', 'source.tar'], dir);
    symlinkSync(await npmPackages(DEPENDENCIES), join(dir, 'node_modules'));
  });
  const dir = mkdtempSync(join(runFolder(), 'first-release-'));
  cpSync(programs, dir, { recursive: true });
  writeFileSync(join(dir, 'package.json'), '{ "type": "module" }');
  const env = { TSX_TSCONFIG_PATH: join(source, 'tsconfig.base.json') };
  return { node: (program, args) => startScript(join(dir, program), args, { env }) };
}
