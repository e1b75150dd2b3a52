import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { useYarnHandles } from '@fileferry/tooling/testing/yarn-handles';
import { expect, it } from 'vitest';
import { writeDraft } from '../src/receive/write-draft.ts';

it("receives a large file, with its date, under Yarn's Plug'n'Play", async () => {
  await useYarnHandles();
  const [path, size, modified] = [join(tempDir(), 'a'), 33 * 1024 * 1024, new Date('2020-01-02')];
  const hooks = { signal: new AbortController().signal, onProgress() {} };
  await writeDraft(path, { name: 'a', size, modified }, Readable.from([Buffer.alloc(size)]), hooks);
  expect(statSync(path)).toMatchObject({ size, mtime: modified });
});
