import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { describe, expect, it } from 'vitest';
import { createFileProvider } from '../src/node.ts';

const read = (dir) => (existsSync(join(dir, 'a')) ? readFileSync(join(dir, 'a'), 'utf8') : undefined);

describe.each([
  ['over a file', 'old', true],
  ['to a free name', undefined, false],
])('a write %s', (_, old, overwrite) => {
  function prepare(disk) {
    if (old) writeFileSync(join(disk.root, 'a'), old);
    disk.settle();
    const provider = createFileProvider({ authority: 'test', roots: [{ name: 'root', dir: disk.root }] });
    return () =>
      provider.replace('content://test/root/a', [Buffer.from('ne'), Buffer.from('w')], { overwrite });
  }

  it('leaves the old or the new after a power cut at any call, and the new once it resolves', async () => {
    const disk = createFakeDisk();
    const cuts = await disk.powerCutsDuring(prepare(disk));
    expect(new Set(cuts.map(read))).toEqual(new Set([old, 'new']));
    expect(disk.afterPowerCuts().map(read)).toEqual(['new', 'new']);
  });

  it('is durable, or rejects and leaves no draft, whichever call fails', () =>
    withEachCallFailing(async (disk, { failNth, failed }) => {
      const write = prepare(disk);
      failNth();
      const error = await write().then(
        () => undefined,
        (error) => error,
      );
      const call = failed();
      if (error) {
        expect(error.code, call).toBe('IO_FAILED');
        expect([old, 'new']).toContain(read(disk.root));
        expect(readdirSync(disk.root).filter((name) => name !== 'a')).toEqual([]);
      } else expect(disk.afterPowerCuts().map(read), call).toEqual(['new', 'new']);
      expect(disk.openDescriptors()).toBe(0);
    }));
});
