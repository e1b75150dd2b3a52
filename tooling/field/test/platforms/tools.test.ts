import { copyFileSync, cpSync, mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll } from 'vitest';
import { run } from '../../../checks/src/consumer.ts';
import { openProject } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';
import { tarballs } from '../../src/tarballs.ts';
import { testEveryJob } from './jobs.ts';
import { recipe } from './manual.ts';
import { PEER_TOOLS } from './peers.ts';
import { APP_PACKAGES, installApp, LIBSQL, type Platform, programs, runtime } from './platform.ts';

describeWithTools(PEER_TOOLS, 'an app installed by pnpm', () => {
  let platform: Platform;

  beforeAll(async () => {
    const parent = mkdtempSync(join(runFolder(), 'pnpm-'));
    const [dir, packed] = [join(parent, 'app'), join(parent, 'my tarballs')];
    mkdirSync(packed);
    // Under the names that `npm run tarballs` gives them.
    const fileOf = (name) => join(packed, `${name.slice(1).replace('/', '-')}-0.1.0.tgz`);
    for (const [name, path] of await tarballs(APP_PACKAGES)) copyFileSync(path, fileOf(name));
    cpSync(programs, dir, { recursive: true });
    writeFileSync(join(dir, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
    await run('env', [`T=${packed}`, 'bash', '-ec', recipe('pnpm add')], dir);
    await run('pnpm', ['add', ...APP_PACKAGES.map(fileOf), LIBSQL], dir);
    platform = runtime(openProject(dir), [process.execPath]);
  });

  testEveryJob(() => platform);
});

describeWithTools(PEER_TOOLS, 'an app under Jest', () => {
  let platform: Platform;

  beforeAll(async () => {
    const project = await installApp('jest@29.7.0', '@babel/preset-env@7');
    writeFileSync(join(project.dir, 'jest.config.json'), recipe('transformIgnorePatterns'));
    const flags = [
      '--rootDir',
      project.dir,
      '--config',
      join(project.dir, 'jest.config.json'),
      '--cacheDirectory',
      join(project.dir, '../cache'),
    ];
    platform = {
      disk: project.dir,
      start: (job, cwd) =>
        project.node('node_modules/jest/bin/jest.js', [...flags, '--runInBand'], {
          cwd,
          env: { JOB: JSON.stringify(job) },
        }),
    };
  });

  testEveryJob(() => platform);
});
