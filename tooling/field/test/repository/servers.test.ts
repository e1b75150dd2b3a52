import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { freePort } from '@fileferry/tooling/testing/ports';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { goProgram, pythonPackages } from '../../src/cache.ts';
import { install, outputOf, type Project } from '../../src/project.ts';
import { startServer } from '../../src/server.ts';

const DJANGO = ['django==5.2.20', 'djangorestframework==3.18.3', 'django-cors-headers==4.9.0'];
const POCKETBASE = 'github.com/pocketbase/pocketbase/examples/base@v0.36.8';

let project: Project;
beforeAll(async () => {
  const others = ['libsql@0.5.29', 'json-server@0.17.4', 'express@4', 'playwright-core@1.66.1'];
  project = await install(['@fileferry/repository', '@fileferry/sqlite', ...others], {
    programs: new URL('programs', import.meta.url),
  });
});

const run = async (program, ...args) => JSON.parse(await outputOf(project.node(program, args)));

describeWithTools(['venv'], 'a stock ModelViewSet of Django REST Framework', () => {
  let origin = '';
  beforeAll(async () => {
    const [python, port] = [join(await pythonPackages(DJANGO), 'python'), await freePort()];
    const site = fileURLToPath(new URL('drf_site.py', import.meta.url));
    origin = `http://127.0.0.1:${port}`;
    return (await startServer(python, [site, join(project.dir, 'django.db'), String(port)], { port })).stop;
  });

  test.each(['slashed', 'bare'])(
    'needs only its url (%s) for pages, new ids, edits and deletions',
    async (name) => {
      expect(await run('drf.js', name, origin)).toEqual({
        pulled: 26,
        served: ['edited', 'row 4', 'three'],
        counts: [24, 24],
        outbox: ['refused'],
      });
    },
  );

  test('gets a parent before its child, and its deletion after the child has moved', async () => {
    expect(await run('drf.js', 'related', origin)).toEqual([
      [{ id: 2, title: 'work' }],
      [{ id: 1, title: 'pack', list: 2 }],
    ]);
  });

  test.each([
    ['private', ['refused']],
    ['readable', []],
  ])('pauses on the 403 of an expired login (%s), and on no other', async (name, afterDeletingLocked) => {
    expect(await run('drf.js', name, origin)).toEqual({
      paused: { outcomes: ['login', 'login'], outbox: ['pending', 'pending'], shown: ['edited', 'locked'] },
      served: ['edited', 'locked'],
      afterDeletingLocked,
    });
  });

  test('makes a second row when the reply to a POST is lost, as the manual warns', async () => {
    expect(await run('drf.js', 'repeated', origin)).toEqual(['once', 'once']);
  });

  describeWithTools(['chromium'], 'in Chromium', () => {
    test('takes writes across origins, and a hidden Link header is noticed', async () => {
      expect(await run('browser.js', requireTool('chromium'), origin)).toEqual({
        relative: true,
        exposed: true,
        hidden: expect.stringContaining('Access-Control-Expose-Headers'),
        item: { id: 1, title: 'b', updated: expect.any(String) },
      });
    });
  });
});

describeWithTools(['go'], 'PocketBase', () => {
  let origin = '';
  beforeAll(async () => {
    const [command, port] = [join(await goProgram(POCKETBASE), 'base'), await freePort()];
    const folders = [
      '--dir',
      join(project.dir, 'pb_data'),
      '--migrationsDir',
      join(project.dir, 'pb_migrations'),
    ];
    origin = `http://127.0.0.1:${port}`;
    return (await startServer(command, ['serve', '--http', `127.0.0.1:${port}`, ...folders], { port })).stop;
  });

  test("gives every page and a new id, and keeps someone else's change to another field", async () => {
    expect(await run('pocketbase.js', 'pages', origin)).toEqual({
      counts: [46, 46],
      title: 'four',
      done: true,
    });
  });

  test("makes one row under the app's own id, though the reply to its POST is lost", async () => {
    expect(await run('pocketbase.js', 'ids', origin)).toEqual({ served: ['two'], outbox: [] });
  });

  test('costs no row and no write when the login expires before a pull, an edit, a deletion or a new row', async () => {
    expect(await run('pocketbase.js', 'expiring', origin)).toEqual({
      paused: [
        ['login', 3, []],
        ['login', 3, ['pending']],
        ['login', 2, ['pending']],
        ['login', 3, ['pending']],
      ],
      served: ['c', 'd', 'edited'],
    });
  });

  test("shows and sends nothing of the last user's after clear", async () => {
    expect(await run('pocketbase.js', 'switching', origin)).toEqual({
      refusal: 'UNSENT_WRITES',
      shown: [[], []],
      served: [],
    });
  });
});

test('json-server takes edits behind Link headers, and a limit in the url is kept to', async () => {
  const [file, port] = [join(project.dir, 'db.json'), await freePort()];
  writeFileSync(file, JSON.stringify({ posts: [1, 2, 3, 4].map((id) => ({ id, title: `post ${id}` })) }));
  const args = [
    join(project.dir, 'node_modules/json-server/lib/cli/bin.js'),
    file,
    '-H',
    '127.0.0.1',
    '-p',
    String(port),
  ];
  onTestFinished((await startServer(process.execPath, args, { port })).stop);
  const titles = ['created', 'edited', 'post 4'];
  expect(await run('json-server.js', 'all', `http://127.0.0.1:${port}`)).toEqual({
    shown: titles,
    served: titles,
    outbox: [],
    limited: 2,
  });
});
