import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, it } from 'vitest';
import { moveAllIntoPlace, moveIntoPlace } from '../src/node.ts';
import { contentsOf } from './helpers.ts';

function plant(dir, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, name)), { recursive: true });
    fs.writeFileSync(join(dir, name), text);
  }
  return (name) => join(dir, name);
}

it('moves a folder over an empty one only when it may overwrite, and never over a full one', async () => {
  const dir = tempDir();
  const at = plant(dir, { 'draft/a': 'new', 'full/a': 'old' });
  fs.mkdirSync(at('empty'));
  await expect(moveIntoPlace(at('draft'), at('full'))).rejects.toMatchObject({ code: 'ENOTEMPTY' });
  await expect(moveIntoPlace(at('draft'), at('empty'), { overwrite: false })).rejects.toMatchObject({
    code: 'EEXIST',
  });
  await moveIntoPlace(at('draft'), at('free'), { overwrite: false });
  await moveIntoPlace(at('free'), at('empty'));
  expect(contentsOf(dir)).toEqual({ 'empty/a': 'new', 'full/a': 'old' });
});

it('stops waiting for a held file when the signal aborts, and gives back the name that it claimed', async () => {
  const disk = createFakeDisk();
  const at = plant(disk.root, { draft: 'new' });
  const controller = new AbortController();
  disk.failCalls('EPERM', ({ name }) => name === 'link' || (name === 'rename' && !controller.abort('stop')));
  const options = { overwrite: false, signal: controller.signal };
  await expect(moveIntoPlace(at('draft'), at('a'), options)).rejects.toBe('stop');
  expect(contentsOf(disk.root)).toEqual({ draft: 'new' });
});

describe('moving several', () => {
  const before = { a: 'old a', c: 'old c' };
  const after = { a: 'new a', 'b/inner': 'new b', c: 'new c', d: 'new d' };

  function prepare(disk) {
    const from = plant(join(disk.root, 'from'), after);
    const to = plant(join(disk.root, 'to'), before);
    disk.settle();
    return (options) =>
      moveAllIntoPlace(
        [...'abcd'].map((name) => [from(name), to(name)]),
        options,
      );
  }

  it.each([true, false])('moves all or none, whichever call fails (hard links: %s)', (hasLinks) =>
    withEachCallFailing(async (disk, { failNth, failed }) => {
      const run = prepare(disk);
      failNth();
      const { beforeCall } = disk;
      disk.beforeCall = (call) => {
        if (call.name === 'link' && !hasLinks) throw Object.assign(new Error(), { code: 'EPERM' });
        beforeCall(call);
      };
      const error = await run().catch((error) => error);
      const call = failed();
      if (error) expect(contentsOf(join(disk.root, 'to')), call).toEqual(before);
      else
        for (const dir of disk.afterPowerCuts())
          expect(contentsOf(join(dir, 'to')), call).toMatchObject(after);
      if (call === undefined) expect(contentsOf(join(disk.root, 'to'))).toEqual(after);
    }),
  );

  it('changes nothing when a name is taken and it may not overwrite', async () => {
    const disk = createFakeDisk();
    const run = prepare(disk);
    fs.rmSync(join(disk.root, 'to/a'));
    await expect(run({ overwrite: false })).rejects.toMatchObject({ code: 'EEXIST' });
    expect(contentsOf(join(disk.root, 'to'))).toEqual({ c: 'old c' });
  });

  it('keeps an old file that cannot go back', async () => {
    const disk = createFakeDisk();
    const run = prepare(disk);
    let renames = 0;
    disk.failCalls('EIO', ({ name }) => name === 'rename' && renames++ > 0);
    await expect(run()).rejects.toMatchObject({ code: 'EIO' });
    expect(Object.values(contentsOf(join(disk.root, 'to'))).sort()).toEqual(['new a', 'old a', 'old c']);
  });
});
