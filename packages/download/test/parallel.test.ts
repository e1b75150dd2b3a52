import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { download } from '../src/node.ts';
import { files, hashOf, setUp, until } from './helpers.ts';

it('divides the file evenly among its connections', async () => {
  const { server, url, to } = await setUp([{ file: 'big', stallAfter: 10 }]);
  const task = download(url, { to, connections: 4, sha256: sha256(files.big) });
  await until(task, ({ bytes }) => bytes === 40);
  expect(server.requests.map(({ headers }) => headers.range).sort()).toEqual([
    'bytes=1000000-1999999',
    'bytes=2000000-2999999',
    'bytes=3000000-3999999',
    undefined,
  ]);
  server.release();
  await task.result;
  expect(hashOf(to)).toBe(sha256(files.big));
});

it('takes over the work of a connection that hangs', async () => {
  const { url, to } = await setUp([{ file: 'big', stallAfter: 10 }, { file: 'big' }]);
  const task = download(url, { to, connections: 2 });
  await until(task, ({ bytes }) => bytes > 3_400_000);
  task.pause();
  task.resume();
  await task.result;
  expect(hashOf(to)).toBe(sha256(files.big));
});

it.each([0, 3])('gives all that is left of stalled connection %i to a free one', async (stalled) => {
  const { url, to } = await setUp((_, index) => ({
    file: 'big',
    stallAfter: index === stalled ? 10 : undefined,
  }));
  await download(url, { to, connections: 4, retries: 0, idleTimeoutMs: 2e9 }).result;
  expect(hashOf(to)).toBe(sha256(files.big));
});

it.each([
  ['ignores Range', { file: 'big', range: 'ignore' }],
  ['allows one connection', { status: 503 }],
  ['allows one use of the link', { status: 403 }],
  ['has moved on to a new version', { file: 'big2', range: 'ignore-if-range' }],
  ['never answers the others', { silence: 'hang' }],
])('finishes on its first connection when the server %s', async (_, later) => {
  const { server, url, to } = await setUp([{ file: 'big', stallAfter: 10 }, later]);
  const task = download(url, { to, connections: 4, retries: 0 });
  await expect.poll(() => server.requests.length).toBe(4);
  server.release();
  await task.result;
  expect([hashOf(to), task.getSnapshot().restartReason]).toEqual([sha256(files.big), undefined]);
});

it.each([
  ['is small', { file: 'v1' }],
  ['has no validator', { file: 'big', headers: { etag: null } }],
  ['has no length', { file: 'big', framing: 'chunked' }],
])('uses one connection for a file that %s', async (_, reply) => {
  const { server, url, to } = await setUp([reply]);
  await download(url, { to, connections: 4 }).result;
  expect([server.requests.length, hashOf(to)]).toEqual([1, sha256(files[reply.file])]);
});

it('saves the right bytes however its connections fail', async () => {
  const fault = fc.oneof(
    fc.record({
      file: fc.constant('big'),
      cutAfter: fc.nat(1_500_000),
      shiftRange: fc.constantFrom(0, -50, 50),
    }),
    fc.constantFrom({ status: 503 }, { silence: 'close' }, { file: 'big', maxRangeBytes: 300_000 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(fault, { maxLength: 8 }),
      fc.integer({ min: 2, max: 8 }),
      async (faults, connections) => {
        const { url, to } = await setUp([...faults, { file: 'big' }]);
        await download(url, { to, connections, retries: 10, retryDelayMs: 0 }).result;
        expect(hashOf(to)).toBe(sha256(files.big));
      },
    ),
    { numRuns: 20 },
  );
});

it.each(['length', 'chunked'])(
  'reuses read buffers without mixing them up, framed by %s',
  async (framing) => {
    const huge = seededBytes(40_000_000);
    const { url, to } = await setUp([{ file: 'huge', framing }], { files: { huge } });
    await download(url, { to, connections: 3 }).result;
    expect(hashOf(to)).toBe(sha256(huge));
  },
);
