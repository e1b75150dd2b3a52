import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, test } from 'vitest';
import { install, outputOf, type Project } from '../../src/project.ts';

// Electron needs a display. This gives electron-store the one folder that it asks for, as Electron's manual defines it.
const ELECTRON = `exports.ipcMain = { on() {} };
exports.app = { getVersion: () => '2.0.0', getPath: () => process.env.XDG_CONFIG_HOME + '/acme' };`;

let project: Project;
const json = async (...parameters) => JSON.parse(await outputOf(project.node(...parameters)));

beforeAll(async () => {
  const others =
    'conf@15.1.0 electron-store@11.0.2 valibot@1.6.0 zustand@5.1.0 react@19.3.1 react-dom@19.3.1 happy-dom@21.0.4';
  project = await install(['@fileferry/preferences', 'fileferry', ...others.split(' ')], {
    programs: new URL('programs', import.meta.url),
  });
  mkdirSync(join(project.dir, 'node_modules/electron'));
  writeFileSync(join(project.dir, 'node_modules/electron/index.js'), ELECTRON);
});

test.each([[['conf']], [['electron-store']], [['conf', 'its encryption key']]])(
  'imports what %j stored, once',
  async (args) => {
    const XDG_CONFIG_HOME = tempDir();
    expect(await json('from-library.js', args, { env: { XDG_CONFIG_HOME } })).toEqual({
      imported: {
        seenAt: 1700000123456.5,
        recent: ['b', 'a', 'b'],
        note: 'Zoë\n',
        dark: true,
        window: { width: 1280 },
        'window.width': 1280,
      },
      dark: false,
      isKept: true,
    });
    expect(existsSync(join(XDG_CONFIG_HOME, 'acme/settings.xml'))).toBe(true);
  },
);

test("zustand's persist has its state at once in the next process", async () => {
  const seen = [];
  for (const launch of ['one', 'two', 'clear', 'four']) seen.push(await json('counter.js', [launch]));
  expect(seen).toEqual([[], ['one'], ['one', 'two'], []]);
});

test("React shows a click and another process's change, and does not render for other keys", async () => {
  expect(await json('render.js', [project.command])).toEqual({
    shown: ['<button type="button">a</button>', 'a', 'a,b', 'a,b', 'c'],
    renders: 4,
  });
});

describeWithTools(['unshare'], 'a file that is mounted on its own', () => {
  test.each([
    ['', /is a mount point.*Mount its folder instead/],
    [
      'mount --bind app app && mount -o remount,ro,bind app &&',
      /folder cannot be written to.*mount the folder/,
    ],
  ])('is kept, and the error says what to do: case %#', async (before, advice) => {
    const cwd = tempDir();
    mkdirSync(join(cwd, 'app'));
    for (const name of ['host.xml', 'app/settings.xml']) writeFileSync(join(cwd, name), '<map />');
    const script = `${before} mount --bind host.xml app/settings.xml && exec "$@" prefs app/settings.xml set a b`;
    const args = [
      '--user',
      '--map-root-user',
      '--mount',
      'sh',
      '-c',
      script,
      'sh',
      process.execPath,
      project.command,
    ];
    expect(await project.start(requireTool('unshare'), args, { cwd }).result).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(advice),
    });
    expect([readFileSync(join(cwd, 'host.xml'), 'utf8'), readdirSync(join(cwd, 'app'))]).toEqual([
      '<map />',
      ['settings.xml'],
    ]);
  });
});

describeWithTools(['unshare'], 'a full disk', () => {
  test('holds up only the changes that do not fit, and only until there is room', async () => {
    const script = 'mount -t tmpfs -o size=64k tmpfs "$PWD" && cd "$PWD" && exec "$@"';
    const program = [process.execPath, join(project.dir, 'full-disk.js')];
    const args = ['--user', '--map-root-user', '--mount', 'sh', '-c', script, 'sh', ...program];
    const cwd = tempDir();
    const options = { cwd, env: { PWD: cwd } };
    expect(JSON.parse(await outputOf(project.start(requireTool('unshare'), args, options)))).toEqual({
      tooBig: ['DISK_FULL', 'done', 'done', 'done'],
      brimFull: ['DISK_FULL', 'done'],
      heard: [
        ['DISK_FULL', 'applied'],
        ['DISK_FULL', 'applied'],
      ],
      stored: { dark: true, count: 1, late: 1 },
      files: ['settings.xml'],
    });
  });
});
