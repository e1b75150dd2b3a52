// expo-sqlite's own JavaScript on its own web back end. Its Swift and Kotlin halves cannot run here.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import type { Page } from 'playwright-core';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../../../checks/src/consumer.ts';
import { install, type Project } from '../../src/project.ts';
import { launchChromium, openTab, serve, testTheContract } from './chromium.ts';

describeWithTools(['chromium', 'nginx'], 'the expo-sqlite adapter', () => {
  let project: Project;
  let open: () => Promise<Page>;

  beforeAll(async () => {
    // Its peers would bring all of Expo and React Native.
    const specs = [
      'expo-sqlite@59.0.3',
      'react@19',
      'esbuild@0.28.2',
      'typescript@5.9',
      '--legacy-peer-deps',
    ];
    project = await install(['@fileferry/sqlite', ...specs], {
      programs: new URL('programs', import.meta.url),
    });
    const flags = [
      'page=expo-page.js worker=node_modules/expo-sqlite/web/worker.ts --bundle --outdir=dist --tsconfig-raw={}',
      '--resolve-extensions=.web.js,.ts,.js --loader:.js=jsx --loader:.wasm=file --define:__DEV__=false',
      ...['expo', 'expo-asset', 'expo/devtools', 'react-native'].map(
        (name) => `--alias:${name}=./expo-host.js`,
      ),
    ];
    await run('npx', ['esbuild', ...flags.join(' ').split(' ')], project.dir);
    writeFileSync(
      join(project.dir, 'dist/index.html'),
      '<meta charset="utf-8"><script src="page.js"></script>',
    );
    const [server, browser] = await Promise.all([serve(join(project.dir, 'dist')), launchChromium()]);
    open = () => openTab(browser, server.port);
    return () => Promise.all([server.stop(), browser.close()]);
  });

  testTheContract(() => open());

  test('counts the rows of RETURNING, and refuses a number that Android would change', async () => {
    const outcome = await (await open()).evaluate(async () => {
      const db = await openSqlite(':memory:');
      await db.run('CREATE TABLE t (n)');
      return [
        await db.run('INSERT INTO t VALUES (1), (2) RETURNING n'),
        await db.run('INSERT INTO t VALUES (?)', [1e30]).catch(({ code }) => code),
        await db.runMany('INSERT INTO t VALUES (?)', [[3], [new Uint8Array()]]),
        await db.all('SELECT typeof(n) = ? AS isBlob FROM t WHERE rowid > 2', ['blob']),
      ];
    });
    expect(outcome).toEqual([
      { changes: 2 },
      'INVALID_ARGUMENT',
      { changes: 2 },
      [{ isBlob: 0 }, { isBlob: 1 }],
    ]);
  });

  test.skipIf(process.env.FILEFERRY_NO_TYPES)(
    "takes the module as expo-sqlite's own types describe it",
    async () => {
      const flags = '--noEmit --strict --skipLibCheck --target es2022 --module preserve expo-types.ts';
      expect(await run('npx', ['tsc', ...flags.split(' ')], project.dir)).toBe('');
    },
  );
});
