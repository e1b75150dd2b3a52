import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { constants, deflateRawSync } from 'node:zlib';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArchiveError, extract } from '../src/node.ts';
import { inflate64 } from '../src/zip/inflate64.ts';
import { pythonZip, saved } from './samples.ts';

const mark = sha256(Buffer.from('mark'));
/** The second mark is further from the first than plain deflate reaches. */
const text = mark + Array.from({ length: 40 }, (_, n) => `line ${n}\n`).join('') + '.'.repeat(50_000) + mark;
/** `text` as a.txt, by `7z a -tzip -mm=Deflate64 -mx=9`. */
const bySevenZip = Buffer.from(
  [
    'UEsDBBUAAAAJALEtlV19tdHxSQEAAAbFAAAFAAAAYS50eHTl38FNxDAURdE9VVABih0n8ZQzOImEhOh/CcKvAzZI52zu6r8e/l6X',
    'cr23c4zx2PYx2v1cn0c/x3MZtfdejuMaW73us/W71O28a2n30vafo7Ws/fPj63pdXn5TZurMOtNmtpl95pjpM4+cL2lJa7qmLd3S',
    'PT3SnmavLmlJa7qmLd3SPT3SnmZvXdKS1nRNW7qle3qkPX28vPF4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8',
    'Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+Px',
    'eDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4PB6Px+PxeDwej8fj8Xg8Ho/H4/F4/8pfv5j4BlBLAQI/AxUAAAAJ',
    'ALEtlV19tdHxSQEAAAbFAAAFACQAAAAAAAAAIICkgQAAAABhLnR4dAoAIAAAAAAAAQAYAKinmH4Okd0BAAAAAAAAAAAAAAAAAAAA',
    'AFBLBQYAAAAAAQABAFcAAABsAQAAAAA=',
  ].join(''),
  'base64',
);

async function* inPieces(bytes: Buffer, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

test("extracts 7-Zip's Deflate64", async () => {
  const dir = tempDir();
  await extract(bySevenZip, dir);
  expect(readFileSync(join(dir, 'a.txt'), 'utf8')).toBe(text);
});

describeWithTools(['unzip', 'python3'], 'beside unzip', () => {
  test('reads the longest copies from the furthest back as unzip does', async () => {
    // 64 KiB stored, then a block of fixed codes with ten copies of 65,538 bytes from 65,536 back.
    const zip = saved(
      pythonZip(`
import random
start = random.Random(1).randbytes(65536)
stored = (b'\\x00\\x00\\x80\\xff\\x7f' + start[:32768]) + (b'\\x00\\x00\\x80\\xff\\x7f' + start[32768:])
bits = '110' + ('11000101' + '1' * 16 + '11111' + '1' * 14) * 10 + '0' * 7
z.writestr('a', stored + int(bits[::-1], 2).to_bytes((len(bits) + 7) // 8, 'little'), zipfile.ZIP_STORED)
info = z.filelist[0]
info.compress_type, info.file_size = 9, 65536 + 655380
info.CRC = zlib.crc32((start * 12)[:info.file_size])
out.seek(0); out.write(info.FileHeader())`),
    );
    const dir = tempDir();
    await extract(zip, dir);
    expect(sha256(readFileSync(join(dir, 'a')))).toBe(sha256(execFileSync('unzip', ['-p', zip])));
  });
});

test("reads zlib's stored, fixed and dynamic blocks, in any pieces", async () => {
  const settings = fc.constantFrom({ level: 0 }, { strategy: constants.Z_FIXED }, { memLevel: 1 }, {});
  // Skewed noise gets long codes, and never the run of 258 that the two formats write differently.
  const noise = Buffer.from(seededBytes(400_000, 'skewed').map((byte, at) => byte >> (at % 997 ? 3 : 0)));
  await fc.assert(
    fc.asyncProperty(
      fc.nat(noise.length),
      settings,
      fc.integer({ min: 20, max: 9000 }),
      async (n, how, size) => {
        const data = noise.subarray(0, n);
        expect(data.equals(await buffer(inflate64(inPieces(deflateRawSync(data, how), size))))).toBe(true);
      },
    ),
    { numRuns: 10 },
  );
});

test('damaged Deflate64 gives the right file or CORRUPT', async () => {
  const start = 30 + bySevenZip.readUInt16LE(26) + bySevenZip.readUInt16LE(28);
  const place = fc.integer({ min: start, max: start + bySevenZip.readUInt32LE(18) - 1 });
  await fc.assert(
    fc.asyncProperty(place, fc.nat(255), async (at, byte) => {
      const dir = tempDir();
      const outcome = await extract(Buffer.from(bySevenZip).fill(byte, at, at + 1), dir).catch(
        (error) => error,
      );
      if (outcome instanceof ArchiveError) expect(outcome.code).toBe('CORRUPT');
      else expect(readFileSync(join(dir, 'a.txt'), 'utf8')).toBe(text);
    }),
  );
});

test('Deflate64 that is cut anywhere is CORRUPT', async () => {
  for (const level of [0, 6]) {
    const whole = deflateRawSync(text.slice(0, 300), { level });
    for (let length = 0; length < whole.length; length++) {
      const reading = buffer(inflate64(inPieces(whole.subarray(0, length), 50)));
      await expect(reading).rejects.toMatchObject({ code: 'CORRUPT' });
    }
  }
});
