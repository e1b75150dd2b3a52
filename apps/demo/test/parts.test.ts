import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coalesce } from '../src/core/coalesce.ts';
import { readPictureList } from '../src/core/gallery/remotes.ts';
import { byteRange } from '../src/server/http/byte-range.ts';
import { decodeText } from '../src/server/open-with/text.ts';
import { formatDuration, formatSize } from '../src/web/format.ts';

test('a range lies within the content, and its headers describe it', () => {
  const position = fc.nat(120);
  fc.assert(
    fc.property(position, fc.option(position), fc.nat(100), (first, last, size) => {
      const asked = new Headers({ range: `bytes=${first}-${last ?? ''}` });
      const { start, end, status, headers } = byteRange(asked, size, '"a"');
      const wanted = [...Array(size).keys()].filter((at) => at >= first && at <= (last ?? size));
      expect(end - start).toBe(wanted.length);
      expect(headers['content-length']).toBe(`${wanted.length}`);
      expect([status, headers['content-range']]).toEqual(
        wanted.length > 0 ? [206, `bytes ${wanted[0]}-${wanted.at(-1)}/${size}`] : [416, `bytes */${size}`],
      );
    }),
  );
});

test('a range of an older version gets the whole content', () => {
  const asked = new Headers({ range: 'bytes=5-', 'if-range': '"old"' });
  expect(byteRange(asked, 10, '"new"')).toMatchObject({ status: 200, start: 0, end: 10 });
});

test('text reads the same however it was saved, also when it is cut in mid-character', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const wide = () => Buffer.from(`\ufeff${text}😀`, 'utf16le');
      for (const bytes of [
        Buffer.from(`${text}😀`),
        Buffer.from(`\ufeff${text}😀`),
        wide(),
        wide().swap16(),
      ]) {
        expect(decodeText(bytes, false)).toBe(`${text}😀`);
        expect(decodeText(bytes.subarray(0, -1), true)).toBe(text);
      }
    }),
  );
  expect(decodeText(Buffer.from([0x63, 0x61, 0x66, 0xe9, 0x20, 0x80]), false)).toBe('café €');
});

test('a picture list holds each web address once, and anything else is refused', () => {
  fc.assert(
    fc.property(fc.array(fc.webUrl()), (urls) => {
      const list = readPictureList({ status: 'success', message: [...urls, ...urls] });
      expect(list.map(({ url }) => url)).toEqual([...new Set(urls)]);
    }),
  );
  for (const body of [null, [], { message: [] }, { status: 'success', message: ['file:///a.png'] }]) {
    expect(() => readPictureList(body)).toThrow('Expected { "message"');
  }
});

test('coalesced work never overlaps, and each call is followed by a run, even after failures', async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(fc.boolean(), { minLength: 1 }), async (scheduler, fails) => {
      let [asked, seen, running, mostRunning] = [0, 0, 0, 0];
      const run = coalesce(async () => {
        const covers = asked;
        mostRunning = Math.max(mostRunning, ++running);
        await scheduler.schedule(Promise.resolve());
        running--;
        seen = covers;
        if (fails[covers - 1]) throw new Error('failed');
      });
      const calls = fails.map(async () => {
        await scheduler.schedule(Promise.resolve());
        const mine = ++asked;
        await run().catch(() => {});
        expect(seen).toBeGreaterThanOrEqual(mine);
      });
      await scheduler.waitFor(Promise.all(calls));
      expect(mostRunning).toBe(1);
    }),
  );
});

test('sizes and times move to the next unit before they would round up to it', () => {
  expect([0, 1023, 1024, 102_360, 1_048_570, 4.2 * 2 ** 30].map(formatSize)).toEqual([
    '0 B',
    '1023 B',
    '1.0 KiB',
    '100 KiB',
    '1.0 MiB',
    '4.2 GiB',
  ]);
  expect([0, 59_000, 59_600, 3_599_000].map(formatDuration)).toEqual([
    '1 second',
    '59 seconds',
    '1 minute',
    '1 hour',
  ]);
});
