import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, it } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, setUp } from './helpers.ts';

const gz = gzipSync(files.v1);

async function prepare(disk, replies, options) {
  const { url } = await setUp(replies, { files: { gz } });
  writeFileSync(join(disk.root, 'out'), 'old');
  disk.settle();
  return (dir = disk.root) => download(url, { to: join(dir, 'out'), retryDelayMs: 0, ...options }).result;
}

it.each([
  ['a restart', [{ file: 'v2', cutAfter: 70_000 }, { file: 'v1' }], {}],
  ['a checked gunzip', [{ file: 'gz' }], { unpack: true, sha256: sha256(gz) }],
])(
  'keeps the old file or saves the right one, whichever file call fails during %s',
  async (_, replies, options) => {
    const outcomes = new Set();
    await withEachCallFailing(async (disk, { failNth, failed }) => {
      const run = await prepare(disk, replies, options);
      const to = join(disk.root, 'out');
      failNth();
      const outcome = await run().then(
        () => 'saved',
        (error) => error.code,
      );
      const call = failed();
      outcomes.add(outcome);
      expect(hashOf(to), call).toBe(sha256(outcome === 'saved' ? files.v1 : 'old'));

      await run();
      await run();
      expect([hashOf(to), readdirSync(disk.root)], call).toEqual([sha256(files.v1), ['out']]);
    });
    expect(outcomes).toEqual(new Set(['WRITE_FAILED', 'saved']));
  },
);

describe.each([
  ['a resumed download', [{ file: 'v1', cutAfter: 70_000 }, { file: 'v1' }], { retries: 0 }],
  ['a gunzip', [{ file: 'gz' }], { unpack: true }],
])('a power cut at any call of %s', (_, replies, options) => {
  it('leaves the old file or the new, and nothing that spoils the next run', async () => {
    const disk = createFakeDisk();
    const run = await prepare(disk, replies, options);
    const cuts = await disk.powerCutsDuring(() => run().catch(() => run()));
    const hashesIn = (dirs) => new Set(dirs.map((dir) => hashOf(join(dir, 'out'))));
    expect(hashesIn(disk.afterPowerCuts())).toEqual(new Set([sha256(files.v1)]));
    expect(hashesIn(cuts)).toEqual(new Set([sha256('old'), sha256(files.v1)]));

    for (const dir of cuts) {
      // Its holder died with the power, which this process cannot imitate.
      for (const name of readdirSync(dir)) if (name.endsWith('.lock')) rmSync(join(dir, name));
      await run(dir);
    }
    expect(hashesIn(cuts)).toEqual(new Set([sha256(files.v1)]));
  });
});
