import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { interceptFileCalls } from '@fileferry/tooling/testing/fake-disk/intercept';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, it, onTestFinished } from 'vitest';
import { createZip, extract } from '../src/node.ts';

it("extracts where Node's permissions forbid fchmod", async () => {
  const dir = tempDir();
  const { stop } = interceptFileCalls(dir, {
    before({ name }) {
      if (name === 'fchmod') throw Object.assign(new Error('Disabled'), { code: 'ERR_ACCESS_DENIED' });
    },
    synced: () => () => {},
  });
  onTestFinished(stop);
  await extract(await buffer(createZip([{ name: 'a.txt', data: 'text' }])), dir);
  expect(readFileSync(join(dir, 'a.txt'), 'utf8')).toBe('text');
});
