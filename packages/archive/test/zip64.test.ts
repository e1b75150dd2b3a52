import { execFileSync } from 'node:child_process';
import { closeSync, openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { openZip as openPortable } from '../src/index.ts';
import { createZip, openZip } from '../src/node.ts';
import { saved } from './samples.ts';

describeWithTools(['unzip', 'python3'], 'zip64 (fflate#230)', () => {
  test('more than 65,535 entries', async () => {
    const bytes = await buffer(
      createZip(Array.from({ length: 66_000 }, (_, index) => ({ name: `${index}/` }))),
    );
    expect(`${execFileSync('unzip', ['-tq', saved(bytes)])}`).toContain('No errors detected');
    expect((await openPortable(bytes)).entries).toHaveLength(66_000);
  });

  test('an entry past 4 GiB, and one that starts after it', { timeout: 300_000 }, async () => {
    const zeros = Buffer.alloc(4 * 1024 ** 2);
    const size = 1025 * zeros.length;
    async function* data() {
      for (let done = 0; done < size; done += zeros.length) yield zeros;
    }
    const file = join(tempDir(), 'large.zip');
    const fd = openSync(file, 'w');
    const entries = [
      { name: 'large', data, size, level: 0 },
      { name: 'after', data: 'the end' },
    ];
    // Pages of zeros are left as holes, so the test needs little disk.
    const page = zeros.subarray(0, 4096);
    let offset = 0;
    for await (const chunk of createZip(entries)) {
      for (let at = 0; at < chunk.length; at += page.length) {
        const part = chunk.subarray(at, at + page.length);
        if (!page.equals(part)) writeSync(fd, part, 0, part.length, offset + at);
      }
      offset += chunk.length;
    }
    closeSync(fd);

    const script =
      "import sys, zipfile; z = zipfile.ZipFile(sys.argv[1]); print(z.getinfo('large').file_size, z.read('after'))";
    expect(`${execFileSync('python3', ['-c', script, file])}`).toBe(`${size} b'the end'\n`);
    expect(`${execFileSync('unzip', ['-tq', file, 'after'])}`).toContain('No errors detected');
    const zip = await openZip(file);
    expect(zip.entries.map((entry) => entry.size)).toEqual([size, 7]);
    expect(await text(zip.entries[1].stream())).toBe('the end');
    await zip.close();
  });
});
