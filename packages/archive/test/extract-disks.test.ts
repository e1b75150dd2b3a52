import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { tarBytes, zipBytes } from '@fileferry/tooling/testing/archive-bytes';
import { listTree } from '@fileferry/tooling/testing/archive-cases';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished, test } from 'vitest';
import { extract } from '../src/node.ts';

const before = { mine: 'mine', sub: null, 'sub/a': 'old a', 'sub/b': 'old b' };
const after = { ...before, 'sub/a': 'new a', 'sub/b': 'new b', fresh: null, 'fresh/l': '-> ../sub/a' };
const entries = [
  { name: 'sub/a', text: 'new a' },
  { name: 'fresh/l', linkTo: '../sub/a' },
  { name: 'sub/b', text: 'new b' },
];

function fill(dir: string) {
  for (const [path, text] of Object.entries(before)) {
    if (text === null) mkdirSync(join(dir, path));
    else writeFileSync(join(dir, path), text);
  }
}

function visible(dir: string) {
  return Object.fromEntries(
    Object.entries(listTree(dir)).filter(([path]) => !path.includes('.fileferry-partial-')),
  );
}

test.each([
  ['ZIP', zipBytes],
  ['tar', tarBytes],
])('whichever file call fails, a %s replaces all or nothing', async (_, pack) => {
  await withEachCallFailing(async (disk, { failNth, failed }) => {
    fill(disk.root);
    failNth();
    const error = await extract(pack(entries), disk.root, { overwrite: true }).then(
      () => {},
      (thrown) => thrown,
    );
    const call = failed();
    expect([call, error?.code, visible(disk.root)]).toEqual(
      error ? [call, 'IO_FAILED', before] : [call, undefined, after],
    );
    expect([call, disk.openDescriptors()]).toEqual([call, 0]);
  });
});

test('a mount inside the folder is named as the cause, and nothing changes', async () => {
  const disk = createFakeDisk();
  fill(disk.root);
  disk.failCalls('EXDEV', ({ name, args }) => name === 'rename' && /tree\/sub\//.test(String(args[0])));
  await expect(extract(zipBytes(entries), disk.root, { overwrite: true })).rejects.toMatchObject({
    code: 'IO_FAILED',
    message: expect.stringContaining('another disk or mount'),
  });
  expect(listTree(disk.root)).toEqual(before);
});

test('a power cut leaves each replaced file old or new, never empty', async () => {
  const disk = createFakeDisk();
  fill(disk.root);
  disk.settle();
  const cuts = await disk.powerCutsDuring(() => extract(tarBytes(entries), disk.root, { overwrite: true }));
  const seen = new Set(cuts.flatMap((dir) => [visible(dir)['sub/a'], visible(dir)['sub/b']]));
  expect([...seen].sort()).toEqual(['new a', 'new b', 'old a', 'old b']);
});

test.each([zipBytes, tarBytes])(
  'a power cut leaves a new folder with all its files or none, and with all once it is reported',
  async (pack) => {
    const disk = createFakeDisk();
    const files = entries.filter(({ text }) => text);
    const whole = { out: null, 'out/sub': null, 'out/sub/a': 'new a', 'out/sub/b': 'new b' };
    const cuts = await disk.powerCutsDuring(() => extract(pack(files), join(disk.root, 'out')));
    // An empty folder claims the name for a moment, so that nothing else is overwritten.
    for (const dir of cuts) expect([{}, { out: null }, whole]).toContainEqual(visible(dir));
    expect(disk.afterPowerCuts().map(visible)).toEqual([whole, whole]);
  },
);

test('a full disk is named', async () => {
  const disk = createFakeDisk();
  disk.failCalls('ENOSPC', ({ name }) => name === 'write');
  await expect(extract(tarBytes(entries), disk.root)).rejects.toMatchObject({ code: 'DISK_FULL' });
  expect(readdirSync(disk.root)).toEqual([]);
});

test('a disk like exFAT gets all that it can hold, and the rest is reported', async () => {
  const disk = createFakeDisk();
  disk.beforeCall = ({ name, args: [path, flags] }) => {
    const fail = (code) => {
      throw Object.assign(new Error(code), { code, syscall: name });
    };
    if (['symlink', 'link', 'chmod', 'fchmod'].includes(name)) fail('EPERM');
    if (name !== 'open' || flags !== 'wx' || !existsSync(dirname(path))) return;
    if (basename(path).includes('?')) fail('EINVAL');
    if (readdirSync(dirname(path)).some((taken) => taken.toLowerCase() === basename(path).toLowerCase()))
      fail('EEXIST');
  };
  const names = ['Scan.txt', 'scan.txt', 'what?'].map((name) => ({ name, text: name }));
  const links = [
    { name: 'soft', linkTo: 'Scan.txt' },
    { name: 'hard', linkTo: 'scan.txt', type: '1' },
  ];
  const { files, warnings } = await extract(tarBytes([...names, ...links]), disk.root);
  const tree = { 'Scan.txt': 'Scan.txt', 'scan (1).txt': 'scan.txt', what_: 'what?', hard: 'scan.txt' };
  expect([listTree(disk.root), files]).toEqual([tree, Object.keys(tree)]);
  expect(warnings.map(({ code, name }) => `${code} ${name}`)).toEqual([
    'RENAMED scan.txt',
    'RENAMED what?',
    'LEFT_OUT soft',
  ]);
  // Copies take room, which hard links do not.
  await expect(
    extract(tarBytes([...names, ...links]), join(disk.root, 'again'), { maxBytes: 21 }),
  ).rejects.toThrow('maxBytes');
});

test('on Windows, hidden names stay and those of devices and streams change', async () => {
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  const archive = tarBytes(['.gitignore', 'NUL', 'a:b', 'sub\\x'].map((name) => ({ name })));
  expect((await extract(archive, tempDir())).files).toEqual(['.gitignore', '_NUL', 'a_b', 'sub/x']);
  await expect(extract(tarBytes([{ name: 'l', linkTo: '..\\out' }]), tempDir())).rejects.toThrow('outside');
});

test('a file where the folder should be is named', async () => {
  const file = join(tempDir(), 'taken');
  writeFileSync(file, 'mine');
  await expect(extract(tarBytes(entries), join(file, 'below'))).rejects.toThrow(`"${file}" is in the way`);
});
