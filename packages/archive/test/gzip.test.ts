import { PassThrough } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flavours } from './samples.ts';

async function* inPieces(bytes: Uint8Array, size: number) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

const prose = Buffer.from(Array.from({ length: 300 }, (_, line) => `line ${line * line}\n`).join(''));
const content = fc.oneof(
  fc.nat(3000).map((length) => seededBytes(length)),
  fc.nat(prose.length).map((length) => prose.subarray(0, length)),
  fc.nat(100_000).map((length) => Buffer.alloc(length)),
);

describe.each(flavours)('$name gzip', ({ api }) => {
  test('zlib reads what we write', async () => {
    const large = Buffer.concat([seededBytes(200_000), Buffer.alloc(300_000), prose]);
    const cases = fc.oneof(content, fc.constant(large));
    await fc.assert(
      fc.asyncProperty(
        cases,
        fc.nat(9),
        fc.integer({ min: 500, max: 300_000 }),
        async (data, level, size) => {
          expect(gunzipSync(await buffer(api.gzip(inPieces(data, size), { level }))).equals(data)).toBe(true);
        },
      ),
      { numRuns: 40 },
    );
  });

  test('every member is read, however it was compressed and cut into chunks (fflate#102)', async () => {
    const strategy = fc.constantFrom(constants.Z_DEFAULT_STRATEGY, constants.Z_FIXED, constants.Z_RLE);
    const members = fc.array(fc.record({ data: content, level: fc.nat(9), strategy }), {
      minLength: 1,
      maxLength: 3,
    });
    await fc.assert(
      fc.asyncProperty(
        members,
        fc.integer({ min: 50, max: 20_000 }),
        fc.nat(20),
        async (members, size, padding) => {
          const packed = Buffer.concat([
            ...members.map(({ data, ...how }) => gzipSync(data, how)),
            Buffer.alloc(padding),
          ]);
          const unpacked = await buffer(api.gunzip(inPieces(packed, size)));
          expect(unpacked.equals(Buffer.concat(members.map(({ data }) => data)))).toBe(true);
        },
      ),
      { numRuns: 60 },
    );
  });

  test('one byte at a time, with a name, comment and extra field in the header', async () => {
    const plain = gzipSync(prose);
    const optional = Buffer.from('\x02\x00ab' + 'name.txt\x00' + 'comment\x00', 'latin1');
    const header = Buffer.from(plain.subarray(0, 10)).fill(4 | 8 | 16, 3, 4);
    const packed = Buffer.concat([header, optional, plain.subarray(10), gzipSync('end', { level: 0 })]);
    expect(await text(api.gunzip(inPieces(packed, 1)))).toBe(`${prose}end`);
  });

  test('a cut at any offset is an error', async () => {
    const packed = gzipSync(prose.subarray(0, 400));
    for (let length = 0; length < packed.length; length++) {
      await expect(buffer(api.gunzip(packed.subarray(0, length)))).rejects.toMatchObject({ code: 'CORRUPT' });
    }
  });

  test('a changed byte after the header is an error', async () => {
    const packed = gzipSync(prose.subarray(0, 400));
    for (let at = 10; at < packed.length; at++) {
      const damaged = Buffer.from(packed).fill(packed[at] ^ 1, at, at + 1);
      await expect(buffer(api.gunzip(damaged))).rejects.toMatchObject({ code: 'CORRUPT' });
    }
  });

  test.each(['garbage', '\0\0garbage'])('%j after the end is an error', async (tail) => {
    const packed = Buffer.concat([gzipSync(prose), Buffer.from(tail)]);
    for (const size of [1, packed.length]) {
      await expect(buffer(api.gunzip(inPieces(packed, size)))).rejects.toMatchObject({ code: 'CORRUPT' });
    }
  });

  test('other data is named as not gzip', async () => {
    await expect(buffer(api.gunzip('<html>'))).rejects.toMatchObject({ code: 'WRONG_FORMAT' });
  });

  test('maxBytes stops a bomb and closes its source', async () => {
    const source = new PassThrough();
    source.write(gzipSync(Buffer.alloc(20_000_000)));
    await expect(buffer(api.gunzip(source, { maxBytes: 1000 }))).rejects.toMatchObject({
      code: 'TOO_LARGE',
    });
    await expect.poll(() => source.destroyed).toBe(true);
  });

  test("a source's own error passes through", async () => {
    const source = new PassThrough();
    const reading = buffer(api.gunzip(source));
    const reset = new Error('reset');
    source.destroy(reset);
    await expect(reading).rejects.toBe(reset);
  });

  test('leaving closes a stalled source', async () => {
    const source = new PassThrough();
    source.write(gzipSync(prose).subarray(0, 500));
    for await (const _ of api.gunzip(source)) break;
    await expect.poll(() => source.destroyed).toBe(true);
  });
});
