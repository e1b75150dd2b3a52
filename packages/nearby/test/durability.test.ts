import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { createFakeDisk, withEachCallFailing } from '@fileferry/tooling/testing/fake-disk';
import { expect, it } from 'vitest';
import { openIdentity } from '../src/identity/identity-file.ts';
import { createLandingFolder } from '../src/receive/landing-folder.ts';
import { writeDraft } from '../src/receive/write-draft.ts';

const NAME = 'photos/may/a.txt';
const read = (dir, name = NAME) =>
  existsSync(join(dir, name)) ? readFileSync(join(dir, name), 'utf8') : undefined;

function receive(dir) {
  const hooks = { signal: new AbortController().signal, onProgress() {} };
  return createLandingFolder(dir).land(NAME, (draft) =>
    writeDraft(draft, { name: NAME, size: 5 }, Readable.from([Buffer.from('whole')]), hooks),
  );
}

it('shows a received file whole or not at all after a power cut, and keeps it once it has answered', async () => {
  const disk = createFakeDisk();
  const cuts = await disk.powerCutsDuring(() => receive(disk.root));
  expect(new Set(cuts.map((dir) => read(dir)))).toEqual(new Set([undefined, 'whole']));
  expect(disk.afterPowerCuts().map((dir) => read(dir))).toEqual(['whole', 'whole']);
});

it('keeps a received file, or fails and leaves none, whichever file call fails', () =>
  withEachCallFailing(async (disk, { failNth, failed }) => {
    failNth();
    const { code } = await receive(disk.root).catch((error) => error);
    const call = failed();
    if (code) {
      const files = readdirSync(disk.root, { recursive: true, withFileTypes: true }).filter((e) =>
        e.isFile(),
      );
      expect([code, files], call).toEqual(['WRITE_FAILED', []]);
    } else
      expect(
        disk.afterPowerCuts().map((dir) => read(dir)),
        call,
      ).toEqual(['whole', 'whole']);
  }));

it('keeps a new identity through a power cut, and never leaves half of one', async () => {
  const disk = createFakeDisk();
  const cuts = await disk.powerCutsDuring(() => openIdentity(join(disk.root, 'home/id.json')));
  const stored = (dir) => read(dir, 'home/id.json');
  expect(new Set(cuts.map(stored))).toEqual(new Set([undefined, stored(disk.root)]));
  expect(disk.afterPowerCuts().map(stored)).toEqual([stored(disk.root), stored(disk.root)]);
});
