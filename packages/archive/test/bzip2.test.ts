import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArchiveError, extract } from '../src/node.ts';
import { flavours, pythonZip, saved } from './samples.ts';

const [portable, node] = flavours;

describeWithTools(['python3'], 'bzip2 in a ZIP', () => {
  test('is read on Node, in one block or many, and named elsewhere', async () => {
    const noise = seededBytes(350_000);
    const bytes = pythonZip(`
z.writestr('noise', open(${JSON.stringify(saved(noise))}, 'rb').read(), zipfile.ZIP_BZIP2, 1)
z.writestr('empty', '', zipfile.ZIP_BZIP2); z.writestr('runs', bytes(600000), zipfile.ZIP_BZIP2)`);
    const dir = tempDir();
    const { files } = await extract(bytes, dir);
    expect(files.map((name) => sha256(readFileSync(join(dir, name))))).toEqual(
      [noise, '', Buffer.alloc(600_000)].map(sha256),
    );
    await expect(portable.read(bytes)).rejects.toThrow('method 12');
  });

  test('cannot grow past the size that it declares', async () => {
    const bytes = pythonZip("z.writestr('a', bytes(600000), zipfile.ZIP_BZIP2); z.filelist[0].file_size = 9");
    await expect(node.read(bytes)).rejects.toThrow('is not the 9 bytes');
  });

  test('gives the right bytes or an ArchiveError, whichever bit is changed', async () => {
    const whole = pythonZip("z.writestr('a', 'a banana bandana' * 9, zipfile.ZIP_BZIP2)");
    const bit = fc.integer({ min: 8 * whole.indexOf('BZh'), max: 8 * whole.indexOf('PK\x01\x02') - 1 });
    await fc.assert(
      fc.asyncProperty(bit, async (at) => {
        const bytes = Buffer.from(whole);
        bytes[at >> 3] ^= 1 << (at & 7);
        const outcome = await node.read(bytes).catch((error) => error);
        if (outcome instanceof ArchiveError) expect(outcome.code).toBe('CORRUPT');
        else expect(`${outcome.a}`).toBe('a banana bandana'.repeat(9));
      }),
    );
  });
});
