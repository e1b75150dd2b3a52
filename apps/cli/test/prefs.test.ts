import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPreferences } from '@fileferry/preferences/node';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, it } from 'vitest';
import { jsonLines, runCli } from './cli.ts';

const FROM_DEVICE = `<?xml version='1.0' encoding='utf-8' standalone='yes' ?>
<map>
    <long name="id" value="9223372036854775807" />
    <string name="pin">007</string>
    <float name="ratio" value="0.1" />
    <boolean name="dark" value="true" />
    <int name="volume" value="5" />
    <set name="tags">
        <string>red</string>
    </set>
</map>
`;

function sample(contents = FROM_DEVICE) {
  const file = join(tempDir(), 'settings.xml');
  if (contents !== null) writeFileSync(file, contents);
  return {
    file,
    prefs: (...args) => runCli(['prefs', file, ...args]),
    read: () => readFileSync(file, 'utf8'),
  };
}

it('lists every entry, as a table or as JSON, and leaves the file alone', async () => {
  const { prefs, read } = sample();
  expect((await prefs()).stdout.split('\n')).toEqual([
    'dark    boolean  true',
    'id      long     9223372036854775807',
    'pin     string   007',
    'ratio   float    0.1',
    'tags    set      ["red"]',
    'volume  int      5',
    '',
  ]);
  const values = jsonLines((await prefs('--json')).stdout).map(({ value }) => value);
  expect(values).toEqual([true, '9223372036854775807', '007', 0.1, ['red'], 5]);
  expect(read()).toBe(FROM_DEVICE);
});

it("keeps each key's type and place, with all commands running at once", async () => {
  const { prefs, read } = sample();
  const changes = { id: '1', pin: '42', ratio: '2', dark: 'false', volume: '-3', tags: '["a<"]' };
  const results = await Promise.all(Object.entries(changes).map((change) => prefs('set', ...change)));
  for (const result of results) expect(result).toMatchObject({ code: 0, stdout: '', stderr: '' });
  expect(read().split('\n').slice(2, -3)).toEqual([
    '    <long name="id" value="1" />',
    '    <string name="pin">42</string>',
    '    <float name="ratio" value="2.0" />',
    '    <boolean name="dark" value="false" />',
    '    <int name="volume" value="-3" />',
    '    <set name="tags">',
    '        <string>a&lt;</string>',
  ]);
});

it('creates a file, makes a new key a string unless told, and removes it', async () => {
  const { prefs, read } = sample(null);
  expect(await prefs('set', 'n', '1')).toMatchObject({ code: 0, stderr: expect.stringContaining('--type') });
  expect(read()).toContain('<string name="n">1</string>');
  const changed = await prefs('set', 'n', 'NaN', '--type', 'float', '--json');
  expect(jsonLines(changed.stdout)).toEqual([{ key: 'n', type: 'float', value: 'NaN' }]);
  expect((await prefs('remove', 'n')).code).toBe(0);
  expect(read()).toContain('<map />');
});

it('prints a value without letting it control the terminal', async () => {
  const { prefs } = sample('<map><string name="s">one&#10;&#27;[2Jtwo</string></map>');
  expect((await prefs('get', 's')).stdout).toBe('one\n\\u001b[2Jtwo\n');
  expect(jsonLines((await prefs('get', 's', '--json')).stdout)[0].value).toBe('one\n\u001b[2Jtwo');
});

it.each([
  [['set', 'volume', 'loud'], 1, /"volume" has the type int/],
  [['set', 'volume', '3000000000'], 1, /"volume" is a 32-bit int/],
  [['set', 'tags', 'a,b'], 1, /JSON array/],
  [['get', 'toString'], 1, /no key "toString"/],
  [['remove', 'absent'], 1, /no key "absent"/],
  [['set', 'volume'], 2, /set KEY VALUE/],
  [['get', 'volume', '--type', 'int'], 2, /only with set/],
  [['drop', 'volume'], 2, /get, set, remove/],
])('refuses %j and changes nothing', async (args, code, message) => {
  const { prefs, read } = sample();
  expect(await prefs(...args)).toMatchObject({ code, stdout: '', stderr: expect.stringMatching(message) });
  expect(read()).toBe(FROM_DEVICE);
});

it('reports a missing file and a damaged one, and writes neither', async () => {
  const missing = sample(null);
  expect(await missing.prefs()).toMatchObject({ code: 1, stderr: expect.stringContaining('no file') });
  expect(existsSync(missing.file)).toBe(false);
  const damaged = sample('<map>\n<int name="n" value="x" /></map>');
  const [{ error }] = jsonLines((await damaged.prefs('set', 'a', 'b', '--json')).stdout);
  expect(error).toEqual({ code: 'DAMAGED', message: expect.stringContaining('line 2') });
  expect(damaged.read()).toContain('value="x"');
});

it('says so when it reads a backup instead of the file', async () => {
  const { file, prefs } = sample();
  writeFileSync(`${file}.bak`, '<map><int name="volume" value="1" /></map>');
  expect(await prefs('get', 'volume')).toMatchObject({
    code: 0,
    stdout: '1\n',
    stderr: expect.stringContaining('settings.xml.bak is read instead'),
  });
});

it('shows and sets the very numbers that a program without a schema has', async () => {
  const { file, prefs } = sample(null);
  const program = await openPreferences(file);
  await program.edit().put('at', 1700000123.5).put('seen', 1700000123456).commit();
  expect((await prefs()).stdout).toBe('at    float  1700000123.5\nseen  long   1700000123456\n');
  expect((await prefs('get', 'at')).stdout).toBe('1700000123.5\n');

  expect(jsonLines((await prefs('set', 'at', '1700000124.5', '--json')).stdout)).toEqual([
    { key: 'at', type: 'float', value: 1700000124.5 },
  ]);
  await prefs('set', 'seen', '7');
  await program.reload();
  expect(program.getAll()).toEqual({ at: 1700000124.5, seen: 7 });

  await prefs('set', 'at', '1700000124.5', '--type', 'float');
  await prefs('set', 'seen', '9007199254740993');
  await program.reload();
  expect(program.getAll()).toEqual({ at: 1700000100, seen: 9007199254740993n });
  await program.close();
});
