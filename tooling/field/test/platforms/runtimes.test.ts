import { join } from 'node:path';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll } from 'vitest';
import { npmPackages } from '../../src/cache.ts';
import type { Project } from '../../src/project.ts';
import { testEveryJob, testTheCommand } from './jobs.ts';
import { PEER_TOOLS } from './peers.ts';
import { installApp, type Runtime, runtime } from './platform.ts';

const node = `node-linux-${process.arch}`;
const bun = `@oven/bun-linux-${process.arch.replace('arm64', 'aarch64')}`;
const deno = `@deno/linux-${process.arch}-glibc`;

const RUNTIMES = [
  { title: 'Node 20.19', name: node, version: '20.19.0', binary: 'bin/node' },
  { title: 'Node 22.13', name: node, version: '22.13.0', binary: 'bin/node' },
  { title: 'Node 26', name: node, version: '26.15.1', binary: 'bin/node' },
  { title: 'Bun', name: bun, version: '1.5.0', binary: 'bin/bun' },
  { title: 'Deno', name: deno, version: '2.9.6', binary: 'deno', flags: ['run', '--allow-all'] },
];

let installed: Promise<Project> | undefined;

for (const { title, name, version, binary, flags = [] } of RUNTIMES) {
  describeWithTools(PEER_TOOLS, title, () => {
    let platform: Runtime;
    beforeAll(async () => {
      installed ??= installApp();
      const [project, modules] = await Promise.all([installed, npmPackages([`${name}@${version}`])]);
      const quiet = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
      platform = runtime(project, [join(modules, name, binary), ...flags], quiet);
    });
    testEveryJob(() => platform);
    testTheCommand(() => platform);
  });
}
