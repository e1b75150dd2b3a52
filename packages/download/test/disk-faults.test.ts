import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { expect, it, vi } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, setUp } from './helpers.ts';

/** Real file calls, logged, of which the one at `failAt` fails instead. */
const disk = vi.hoisted(() => ({
  calls: [],
  failAt: -1,
  watch(real, names, fail) {
    const watched =
      (name) =>
      (...args) => {
        const fails = disk.calls.push({ name: name.replace(/Sync$/, ''), args }) - 1 === disk.failAt;
        return fails ? fail(Object.assign(new Error(name), { code: 'EIO' }), args) : real[name](...args);
      };
    return Object.fromEntries(names.split(' ').map((name) => [name, watched(name)]));
  },
}));

vi.mock('node:fs/promises', async (importOriginal) => {
  const real = await importOriginal();
  const names = 'open statfs readFile writeFile rename unlink rm realpath chmod';
  return { ...real, ...disk.watch(real, names, (error) => Promise.reject(error)) };
});

vi.mock('node:fs', async (importOriginal) => {
  const real = await importOriginal();
  const throwIt = (error) => {
    throw error;
  };
  return {
    ...real,
    ...disk.watch(real, 'openSync closeSync statSync lstatSync fstatSync writevSync renameSync', throwIt),
    ...disk.watch(real, 'read writev ftruncate fdatasync', (error, args) => setImmediate(args.at(-1), error)),
  };
});

const gz = gzipSync(files.v1);

it.each([
  ['a restart', [{ file: 'v2', cutAfter: 70_000 }, { file: 'v1' }], {}],
  ['a checked gunzip', [{ file: 'gz' }], { unpack: true, sha256: sha256(gz) }],
])(
  'keeps the old file or saves the right one, whichever file call fails during %s',
  async (_, replies, options) => {
    const outcomes = new Set();
    for (let failAt = 0, reached = true; reached; failAt++) {
      const { url, dir, to } = await setUp(replies, { files: { gz } });
      writeFileSync(to, 'old');
      Object.assign(disk, { calls: [], failAt });
      const run = () => download(url, { to, retryDelayMs: 0, ...options }).result;
      const outcome = await run().then(
        () => 'saved',
        (error) => error.code,
      );
      outcomes.add(outcome);
      reached = disk.calls.length > failAt;
      disk.failAt = -1;
      expect(hashOf(to)).toBe(sha256(outcome === 'saved' ? files.v1 : 'old'));

      await run();
      await run();
      expect([hashOf(to), readdirSync(dir)]).toEqual([sha256(files.v1), ['out']]);
    }
    expect(outcomes).toEqual(new Set(['WRITE_FAILED', 'saved']));
  },
);

it('flushes bytes before the state names them, and before the destination does', async () => {
  const { url, to } = await setUp([{ file: 'v1', cutAfter: 70_000 }, { file: 'v1' }]);
  const lastBefore = (isTarget) => {
    const index = disk.calls.findLastIndex(({ name, args }) => name === 'rename' && isTarget(args[1]));
    return disk.calls.slice(0, index).findLast(({ name }) => name === 'writev' || name === 'fdatasync').name;
  };
  Object.assign(disk, { calls: [], failAt: -1 });
  await download(url, { to, retries: 0 }).result.catch(() => {});
  expect(lastBefore((path) => path.endsWith('.json'))).toBe('fdatasync');
  await download(url, { to }).result;
  expect(lastBefore((path) => path === to)).toBe('fdatasync');
  expect(readFileSync(to).equals(files.v1)).toBe(true);
});
