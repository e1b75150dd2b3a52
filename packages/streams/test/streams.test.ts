import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createRateLimiter, type Progress } from '../src/index.ts';
import { flavours } from './flavours.ts';

const data = seededBytes(600);
const chunkings = {
  whole: [data],
  'one byte at a time': Array.from(data, (byte) => Uint8Array.of(byte)),
  'with empty chunks': [new Uint8Array(0), data.subarray(0, 7), new Uint8Array(0), data.subarray(7)],
};
const boom = new Error('boom');
const fail = () => Promise.reject(boom);
const never = () => new Promise(() => {});

async function* dataThen(ending: () => Promise<unknown>) {
  yield data;
  await ending();
}

function* endless() {
  while (true) yield data;
}

function watcher() {
  const events: Progress[] = [];
  return { events, onProgress: (progress: Progress) => events.push(progress) };
}

describe.each(flavours)('$name streams', ({ api, source, sink, write, leave }) => {
  describe.each(Object.entries(chunkings))('fed %s', (_name, chunks) => {
    test('observeReadable passes the bytes and ends with done', async () => {
      const { events, onProgress } = watcher();
      expect(await buffer(api.observeReadable(source(chunks).stream, { total: 600, onProgress }))).toEqual(
        data,
      );
      expect(events.at(-1)).toMatchObject({ bytes: 600, total: 600, etaMs: 0, done: true });
    });

    test('copy through observeWritable moves the bytes and closes the sink', async () => {
      const [inner, outer, to] = [watcher(), watcher(), sink()];
      const observed = api.observeWritable(to.stream, inner);
      expect(await api.copy(source(chunks).stream, observed, outer)).toBe(600);
      expect(Buffer.concat(to.state.chunks)).toEqual(data);
      expect(to.state).toMatchObject({ closed: true, aborted: false });
      for (const { events } of [inner, outer]) {
        expect(events.at(-1)).toMatchObject({ bytes: 600, total: undefined, done: true });
      }
    });

    test('pipe delivers what was written, through a tiny buffer', async () => {
      const stream = api.pipe(
        async (into) => {
          for (const chunk of chunks) await write(into, chunk);
        },
        { bufferBytes: 16 },
      );
      expect(await buffer(stream)).toEqual(data);
    });

    test('capSize allows the limit and refuses one byte more', async () => {
      expect(await buffer(api.capSize(source(chunks).stream, { maxBytes: 600 }))).toEqual(data);
      const from = source(chunks);
      await expect(buffer(api.capSize(from.stream, { maxBytes: 599 }))).rejects.toMatchObject({
        code: 'TOO_LARGE',
      });
      expect(from.state.cancelled).toBe(true);
    });

    test('digest hashes what passes', async () => {
      const expected = sha256(data).toUpperCase();
      const { stream, digest } = api.digest(source(chunks).stream, { hash: createHash('sha256'), expected });
      expect(await buffer(stream)).toEqual(data);
      expect(await digest).toBe(sha256(data));
    });
  });

  describe('observing', () => {
    test('an empty stream still gets its last event', async () => {
      const { events, onProgress } = watcher();
      await buffer(api.observeReadable(source([]).stream, { onProgress }));
      expect(events).toMatchObject([{ bytes: 0, done: true }]);
    });

    test('nothing is read or counted before the reader asks', async () => {
      const [from, { events, onProgress }] = [source(endless()), watcher()];
      api.observeReadable(from.stream, { onProgress });
      await sleep(20);
      expect([from.state.pulled, events]).toEqual([0, []]);
    });

    test('a reader that leaves during a stall cancels the source and is not done', async () => {
      const [from, { events, onProgress }] = [source(dataThen(never)), watcher()];
      const stop = new AbortController();
      const copying = api.copy(api.observeReadable(from.stream, { onProgress }), sink().stream, stop);
      await expect.poll(() => events.length).toBeGreaterThan(0);
      stop.abort(boom);
      await expect(copying).rejects.toBe(boom);
      expect(from.state.cancelled).toBe(true);
      expect(events.at(-1)).toMatchObject({ bytes: 600, done: false });
    });

    test("a source's error reaches the reader after the last count", async () => {
      const { events, onProgress } = watcher();
      await expect(buffer(api.observeReadable(source(dataThen(fail)).stream, { onProgress }))).rejects.toBe(
        boom,
      );
      expect(events.at(-1)).toMatchObject({ bytes: 600, done: false });
    });

    test('a write that the sink refused is not counted', async () => {
      const { events, onProgress } = watcher();
      const to = sink({ write: (chunk) => chunk.length === 2 && fail() });
      const from = source([Uint8Array.of(1), Uint8Array.of(2, 3)]);
      await expect(api.copy(from.stream, api.observeWritable(to.stream, { onProgress }))).rejects.toBe(boom);
      expect(events.at(-1)).toMatchObject({ bytes: 1, done: false });
    });

    test('chunks that are not bytes are refused', async () => {
      const stream = api.observeReadable(source([{ id: 1 }]).stream, watcher());
      await expect(buffer(stream)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    });
  });

  describe('copy', () => {
    test('a failing source aborts the sink', async () => {
      const to = sink();
      await expect(api.copy(source(dataThen(fail)).stream, to.stream)).rejects.toBe(boom);
      expect(to.state).toMatchObject({ closed: false, aborted: true });
    });

    test('a failing sink cancels the source', async () => {
      const from = source(endless());
      await expect(api.copy(from.stream, sink({ write: fail }).stream)).rejects.toBe(boom);
      expect(from.state.cancelled).toBe(true);
    });

    test('a sink that fails to close is a failure, and never done', async () => {
      const seen = watcher();
      await expect(api.copy(source([data]).stream, sink({ close: fail }).stream, seen)).rejects.toBe(boom);
      expect(seen.events.at(-1)).toMatchObject({ bytes: 600, done: false });
    });

    test.each(['before the start', 'while the sink is stuck'])(
      'an abort %s closes both ends',
      async (when) => {
        const stop = new AbortController();
        if (when === 'before the start') stop.abort(boom);
        const abortAndHang = () => {
          setImmediate(() => stop.abort(boom));
          return never();
        };
        const [from, to] = [source(endless()), sink({ write: abortAndHang })];
        await expect(api.copy(from.stream, to.stream, stop)).rejects.toBe(boom);
        expect([from.state.cancelled, to.state.aborted, to.state.closed]).toEqual([true, true, false]);
      },
    );

    test('a listener that throws fails the copy and closes both ends', async () => {
      const [from, to] = [source(endless()), sink()];
      const onProgress = () => {
        throw boom;
      };
      await expect(api.copy(from.stream, to.stream, { onProgress })).rejects.toBe(boom);
      expect([from.state.cancelled, to.state.aborted]).toEqual([true, true]);
    });
  });

  describe('pipe', () => {
    test('the writer waits for the reader, and learns why it left', async () => {
      let written = 0;
      let heard: unknown;
      const produce = async (into) => {
        try {
          for (; ; written += 100) await write(into, new Uint8Array(100));
        } catch (error) {
          heard = error;
        }
      };
      const stream = api.pipe(produce, { bufferBytes: 1000 });
      await expect.poll(() => written).toBeGreaterThanOrEqual(900);
      await sleep(20);
      expect(written).toBeLessThanOrEqual(1000);
      await leave(stream, boom);
      await expect.poll(() => heard).toBe(boom);
    });

    test("the writer's error reaches the reader, even after the sink was closed", async () => {
      const stream = api.pipe(async (into) => {
        await api.copy(source([data]).stream, into);
        throw boom;
      });
      await expect(buffer(stream)).rejects.toBe(boom);
    });

    test('a failed copy into the sink fails the reader', async () => {
      const stream = api.pipe((into) => api.copy(source(dataThen(fail)).stream, into).catch(() => {}));
      await expect(buffer(stream)).rejects.toBe(boom);
    });

    test('writes that nobody awaited still arrive', async () => {
      const stream = api.pipe((into) => void [write(into, data), write(into, data)], { bufferBytes: 64 });
      expect(await buffer(stream)).toEqual(Buffer.concat([data, data]));
    });

    test('the writer may reuse its buffer', async () => {
      const stream = api.pipe(async (into) => {
        const reused = Buffer.alloc(1);
        for (const byte of [1, 2, 3]) await write(into, reused.fill(byte));
      });
      expect([...(await buffer(stream))]).toEqual([1, 2, 3]);
    });
  });

  test('a wrong digest fails both the stream and the promise', async () => {
    const { stream, digest } = api.digest(source([data]).stream, { hash: createHash('md5'), expected: '00' });
    await expect(buffer(stream)).rejects.toMatchObject({ code: 'DIGEST_MISMATCH' });
    await expect(digest).rejects.toMatchObject({ code: 'DIGEST_MISMATCH' });
  });

  test('the digest of an abandoned stream rejects', async () => {
    const { stream, digest } = api.digest(source(endless()).stream, { hash: createHash('md5') });
    await leave(stream);
    await expect(digest).rejects.toMatchObject({ code: 'CANCELLED' });
  });

  test.each([
    ['its own rate', () => ({ bytesPerSecond: 200 })],
    ['a shared limiter', () => ({ limiter: createRateLimiter(200) })],
  ])('throttle lets one large chunk flow at %s', async (_name, options) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    onTestFinished(() => void vi.useRealTimers());
    const to = sink();
    const copying = api.copy(api.throttle(source([data]).stream, options()), to.stream);
    await vi.advanceTimersByTimeAsync(1000);
    expect(Buffer.concat(to.state.chunks)).toHaveLength(200);
    await vi.advanceTimersByTimeAsync(2000);
    await copying;
    expect(Buffer.concat(to.state.chunks)).toEqual(data);
  });
});

describe.each(flavours)('mistakes with $name streams', ({ api, name, source, sink, write }) => {
  const other = flavours.find((flavour) => flavour.name !== name);
  const invalid = (message) =>
    expect.objectContaining({ code: 'INVALID_ARGUMENT', message: expect.stringMatching(message) });

  test('a stream of the other kind is sent to the other entry', () => {
    const advice = invalid(
      name === 'Web' ? /from @fileferry\/streams\/node\.$/ : /from @fileferry\/streams\.$/,
    );
    expect(() => api.observeReadable(other.source([]).stream, watcher())).toThrow(advice);
    expect(() => api.observeWritable(other.sink().stream, watcher())).toThrow(advice);
  });

  test('what is no stream, and swapped ends, are named', async () => {
    expect(() => api.capSize(null, { maxBytes: 1 })).toThrow(invalid(/source .* not null/));
    await expect(api.copy(source([]).stream, 'out.txt')).rejects.toEqual(invalid(/sink .* type string/));
    await expect(api.copy(sink().stream, source([]).stream)).rejects.toEqual(invalid(/Writable\w*\.$/));
  });

  test('a missing listener or hash is refused before anything is read', () => {
    expect(() => api.observeReadable(source([]).stream, {})).toThrow(invalid(/onProgress/));
    expect(() => api.digest(source([]).stream, { hash: 'md5' })).toThrow(invalid(/hash/));
  });

  test.each([
    ['a bad option', [data], { total: -1, onProgress() {} }],
    ['a chunk that is not bytes', [{ id: 1 }, data], {}],
  ])('%s fails a copy and closes both ends', async (_name, chunks, options) => {
    const [from, to] = [source(chunks), sink()];
    await expect(api.copy(from.stream, to.stream, options)).rejects.toEqual(invalid(/./));
    expect([from.state.cancelled, to.state.aborted]).toEqual([true, true]);
  });

  test('a chunk of wider elements keeps all its bytes', async () => {
    const samples = Uint16Array.of(0x0101, 0x0202);
    expect([...(await buffer(api.pipe((into) => write(into, samples))))]).toEqual([1, 1, 2, 2]);
  });

  test('a null total is an unknown one', async () => {
    const { events, onProgress } = watcher();
    await api.copy(source([data]).stream, sink().stream, { total: null, onProgress });
    expect(events.at(-1)).toMatchObject({ bytes: 600, total: undefined });
  });
});
