import fs from 'node:fs';
import { join } from 'node:path';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, it } from 'vitest';
import {
  makeFolder,
  moveAllIntoPlace,
  moveIntoPlace,
  saveFile,
  saveFileSync,
  trySymlink,
} from '../src/node.ts';
import { contentsOf, modeOf, read } from './helpers.ts';

describe.each([
  ['saveFile', saveFile],
  ['saveFileSync', async (...args) => saveFileSync(...args)],
])('%s', (_, save) => {
  describe.each([
    ['replacing', 'old', {}],
    ['creating', undefined, {}],
    ['never overwriting', undefined, { overwrite: false }],
  ])('%s', (_, old, options) => {
    function prepare(disk) {
      if (old) fs.writeFileSync(join(disk.root, 'a'), old);
      disk.settle();
      return () => save(join(disk.root, 'a'), 'new', options);
    }

    it('leaves the old or the new after a power cut at any call, and the new once it ends', async () => {
      const disk = createFakeDisk();
      const cuts = await disk.powerCutsDuring(prepare(disk));
      expect(new Set(cuts.map((dir) => read(dir, 'a')))).toEqual(new Set([old, 'new']));
      expect(disk.afterPowerCuts().map((dir) => read(dir, 'a'))).toEqual(['new', 'new']);
    });

    it('is durable or rejects, whichever call fails', () =>
      withEachCallFailing(async (disk, { failNth, failed }) => {
        const run = prepare(disk);
        failNth();
        const error = await run().catch((error) => error);
        const call = failed();
        if (error) {
          expect(error.code, call).toBe('EIO');
          expect(old ? [{ a: 'old' }, { a: 'new' }] : [{}], call).toContainEqual(contentsOf(disk.root));
        } else expect(disk.afterPowerCuts().map((dir) => read(dir, 'a'))).toEqual(['new', 'new']);
        expect(disk.openDescriptors()).toBe(0);
      }));
  });

  it.each([0o600, 0o664, 0o755, 0o444])('keeps the mode %o, also on the draft', async (mode) => {
    const disk = createFakeDisk();
    const file = join(disk.root, 'a');
    fs.writeFileSync(file, 'old');
    fs.chmodSync(file, mode);
    const drafts = [];
    disk.beforeCall = ({ name, args }) =>
      name === 'writeFile' && drafts.push(fs.fstatSync(args[0]).mode & 0o777);
    await save(file, 'new', { mode: 0o640 });
    expect([modeOf(file), drafts]).toEqual([mode, [mode]]);
  });

  it('replaces what a chain of links leads to, even before that exists', async () => {
    const dir = tempDir();
    fs.mkdirSync(join(dir, 'deep/er'), { recursive: true });
    fs.symlinkSync('deep/er', join(dir, 'short'));
    fs.symlinkSync('../real', join(dir, 'short/link'));
    for (const content of ['first', 'second']) {
      await save(join(dir, 'short/link'), content);
      expect([read(dir, 'deep/real'), fs.readlinkSync(join(dir, 'short/link'))]).toEqual([
        content,
        '../real',
      ]);
    }
  });

  it('does not follow a link when told not to, or to find a free name', async () => {
    const dir = tempDir();
    fs.symlinkSync('real', join(dir, 'link'));
    await expect(save(join(dir, 'link'), 'x', { overwrite: false })).rejects.toMatchObject({
      code: 'EEXIST',
    });
    await save(join(dir, 'link'), 'x', { followLinks: false });
    expect(contentsOf(dir)).toEqual({ link: 'x' });
  });

  it('replaces a fixed draft that a killed process left', async () => {
    const dir = tempDir();
    fs.writeFileSync(join(dir, 'a.tmp'), 'left over');
    await save(join(dir, 'a'), 'new', { draft: join(dir, 'a.tmp') });
    expect(contentsOf(dir)).toEqual({ a: 'new' });
  });

  it('waits for a program that holds the file', async () => {
    const disk = createFakeDisk();
    let refusals = 3;
    disk.failCalls('EPERM', ({ name }) => name === 'rename' && refusals-- > 0);
    await save(join(disk.root, 'a'), 'new');
    expect([contentsOf(disk.root), refusals]).toEqual([{ a: 'new' }, -1]);
  });
});

it('keeps the old file when the stream fails or the signal aborts', async () => {
  const dir = tempDir();
  await saveFile(join(dir, 'a'), [Buffer.from('o'), Buffer.from('ld')]);
  const controller = new AbortController();
  async function* content(end) {
    yield Buffer.from('new');
    end();
  }
  const broken = content(() => JSON.parse('{'));
  await expect(saveFile(join(dir, 'a'), broken)).rejects.toThrow(SyntaxError);
  const aborted = content(() => controller.abort('stop'));
  await expect(saveFile(join(dir, 'a'), aborted, { signal: controller.signal })).rejects.toBe('stop');
  expect(contentsOf(dir)).toEqual({ a: 'old' });
});

it.each([true, false])('lets one of many take a name (hard links: %s)', async (hasLinks) => {
  const disk = createFakeDisk();
  disk.failCalls('EPERM', ({ name }) => name === 'link' && !hasLinks);
  const saves = [...'01234567'].map((text) => saveFile(join(disk.root, 'a'), text, { overwrite: false }));
  const outcomes = (await Promise.allSettled(saves)).map(({ reason }) => reason?.code ?? 'won');
  expect(outcomes.toSorted()).toEqual([...Array(7).fill('EEXIST'), 'won']);
  expect(contentsOf(disk.root)).toEqual({ a: String(outcomes.indexOf('won')) });
});

it('makes each of many simultaneous saves durable, with fewer folder syncs', async () => {
  const disk = createFakeDisk();
  let syncs = 0;
  disk.beforeCall = ({ name, args }) => name === 'fsync' && fs.fstatSync(args[0]).isDirectory() && syncs++;
  const names = [...'abcdefgh'];
  await Promise.all(
    names.map(async (name) => {
      await saveFile(join(disk.root, name), name);
      expect(read(disk.afterPowerCuts()[0], name)).toBe(name);
    }),
  );
  syncs = 0;
  await Promise.all(names.map((name) => makeFolder(join(disk.root, `${name}.d`))));
  expect(syncs).toBe(1);
});

it('makes folders durably, and leaves alone one that refuses mkdir, as a drive root does', async () => {
  const disk = createFakeDisk();
  await makeFolder(join(disk.root, 'a/b'), { mode: 0o700 });
  expect(fs.existsSync(join(disk.afterPowerCuts()[0], 'a/b'))).toBe(true);
  expect(modeOf(join(disk.root, 'a'))).toBe(0o700);
  disk.failCalls('EPERM', ({ name }) => name === 'mkdir');
  await makeFolder(disk.root);
  await expect(makeFolder(join(disk.root, 'c'))).rejects.toMatchObject({ code: 'EPERM' });
});

it('tells a disk without symbolic links from one that fails', async () => {
  const disk = createFakeDisk();
  expect(await trySymlink('a', join(disk.root, 'link'))).toBe(true);
  await expect(trySymlink('a', join(disk.root, 'link'))).rejects.toMatchObject({ code: 'EEXIST' });
  disk.failCalls('ENOSYS', ({ name }) => name === 'symlink');
  expect(await trySymlink('a', join(disk.root, 'other'))).toBe(false);
});

it('refuses a misspelt option, and keeps the file', async () => {
  const dir = tempDir();
  const [file, draft] = [join(dir, 'a'), join(dir, 'draft')];
  await Promise.all([saveFile(file, 'old'), saveFile(draft, 'new')]);
  const slip = { overwite: false };
  await expect(saveFile(file, 'new', slip)).rejects.toThrow('"overwite" is not an option');
  await expect(moveIntoPlace(draft, file, slip)).rejects.toThrow(TypeError);
  await expect(moveAllIntoPlace([[draft, file]], slip)).rejects.toThrow(TypeError);
  expect(contentsOf(dir)).toEqual({ a: 'old', draft: 'new' });
});

it('saves a new file where the system finds it, when the path climbs out of a linked folder', async () => {
  const dir = tempDir();
  fs.mkdirSync(join(dir, 'deep/er'), { recursive: true });
  fs.symlinkSync('deep/er', join(dir, 'short'));
  await saveFile(`${dir}/short/../a`, 'new');
  expect(contentsOf(dir)).toEqual({ 'deep/a': 'new' });
});
