import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, library, paths, provider, writeProject } from '@fileferry/tooling/testing/android-project';
import { expect, test } from 'vitest';
import { jsonLines, runCli } from './cli.ts';

const MANIFEST = 'android/app/src/main/AndroidManifest.xml';
const doctor = (cwd, ...args) => runCli(['doctor', ...args], { cwd });
const answers = async (cwd, ...args) =>
  jsonLines((await doctor(cwd, '--json', '--file', ...args)).stdout)[0].file.answers;

test('lists providers with their device folders, and warnings leave the status 0', async () => {
  const { code, stdout } = await doctor(writeProject(app(provider({ authority: 'com.acme.files' }))));
  expect(stdout).toMatch(/^com\.acme\.files \(private file provider\)/);
  expect(stdout).toMatch(/docs +<files-path> +\/data\/user\/0\/com\.acme\/files\/docs\n/);
  expect(stdout).toContain(`${MANIFEST}:3: warning [fixed-authority]`);
  expect(stdout).toContain('1 provider in 1 manifest: 0 errors, 1 warning.');
  expect(code).toBe(0);
});

test('an error has its file, line, cause and fix, and makes the status 1', async () => {
  const { code, stdout } = await doctor(writeProject(app(provider({ flags: '' }))), MANIFEST, '--json');
  const finding = {
    file: MANIFEST,
    line: 3,
    cause: expect.stringContaining('cannot grant'),
    fix: expect.stringContaining('grantUriPermissions'),
  };
  expect(jsonLines(stdout)).toMatchObject([{ ok: false, errors: 1, warnings: 0, findings: [finding] }]);
  expect(code).toBe(1);
});

test('--file gives a line that, once added, gives the file a URI', async () => {
  const dir = writeProject(app());
  const file = '/sdcard/Android/data/com.acme/files/My Pictures/a.png';
  const [{ add, to }] = await answers(dir, file);
  expect(add).toBe('<external-files-path name="My Pictures" path="My Pictures/" />');
  expect((await doctor(dir, '--file', file)).stdout).toContain(`Add to ${to}:\n      ${add}`);
  writeFileSync(join(dir, to), paths(add));
  expect(await answers(dir, file)).toMatchObject([{ uri: 'content://com.acme.files/My%20Pictures/a.png' }]);
});

test.each([
  [['file:///data/data/com.acme/files/docs/a%20b'], { uri: 'content://com.acme.files/docs/a%20b' }],
  [['/data/user/10/com.acme.debug/files/docs/a'], { uri: 'content://com.acme.debug.files/docs/a' }],
  [['/data/user/0/com.other/files/docs/a'], { cause: expect.stringContaining('belongs to com.other') }],
  [
    ['/data/user/0/com.other/files/docs/a', '--application-id', 'com.other'],
    { uri: 'content://com.other.files/docs/a' },
  ],
])('--file %j', async (args, answer) => {
  expect(await answers(writeProject(app()), ...args)).toMatchObject([answer]);
});

test("a fault in a library's paths file comes with the way to override it", async () => {
  const broad = { 'node_modules/lib/android/src/main/res/xml/paths.xml': paths('<root-path name="all" />') };
  const inLibrary = writeProject(library('node_modules/lib/android', provider()), broad, {
    [MANIFEST]: app('')[MANIFEST],
  });
  expect((await doctor(inLibrary)).stdout).toMatch(/broad-root.*Edit a copy/s);
  const inApp = writeProject(app(provider(), paths('<root-path name="all" />')));
  expect((await doctor(inApp)).stdout).not.toContain('Edit a copy');
});

test('a project saved as UTF-16 with CRLF gives the same report', async () => {
  const saved = Object.entries(app()).map(([path, text]) => [
    path,
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  ]);
  expect(await doctor(writeProject(Object.fromEntries(saved)))).toEqual(await doctor(writeProject(app())));
});

test("a project's text cannot control the terminal", async () => {
  const { stdout } = await doctor(writeProject(app(provider(), paths('<root-path name="&#27;[2J" />'))));
  expect(stdout).toContain('\\u001b[2J');
  expect(stdout).not.toContain('\u001b');
});

test.each([
  [['absent'], 1, /no file or folder "absent"/],
  [['.'], 1, /no AndroidManifest\.xml.*expo prebuild/],
  [['--file', 'a.pdf'], 2, /path on the device/],
  [['--ignore', 'broad'], 2, /No finding has the code "broad".*broad-root/],
  [['--application-id', 'app'], 2, /not an application id/],
])('%j is explained', async (args, code, message) => {
  expect(await doctor(writeProject(), ...args)).toMatchObject({
    code,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('--ignore silences codes, and --strict fails on the warnings that are left', async () => {
  const dir = writeProject(app(provider({ flags: '', authority: 'com.acme.files' })));
  const ignoring = ['--ignore', 'provider-does-not-grant,broad-root'];
  expect(await doctor(dir, ...ignoring)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 warning, 1 ignored.'),
  });
  expect((await doctor(dir, ...ignoring, '--strict')).code).toBe(1);
  expect((await doctor(dir, ...ignoring, '--strict', '--ignore', 'fixed-authority')).code).toBe(0);
});
