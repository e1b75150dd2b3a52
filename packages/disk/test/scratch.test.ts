import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { isScratchName } from '../src/index.ts';
import { scratchPath, sweepDrafts } from '../src/node.ts';

const UUID = '3b241101-e2bb-4255-8caf-4136c566a962';

it.each([
  '.fileferry-partial-0123456789abcdef',
  `.fileferry-${UUID}.part`,
  `.fileferry-${UUID}.tmp`,
  `.fileferry-${'a'.repeat(32)}.json`,
  `.unzip-${UUID}`,
  `identity.json.${UUID}.tmp`,
  `0a1b2c3d.4711.${UUID}`,
  ...['', '.json', '.json.tmp', '.lock', '.lock+', '.out', '.dir'].map(
    (end) => `.a b.iso.0a1b2c3d.part${end}`,
  ),
])('knows the released name %s, however a disk would let it be spelled', (name) => {
  expect([name, name.toUpperCase(), `${name}. .`].map(isScratchName)).toEqual([true, true, true]);
});

it.each([
  '',
  '...',
  '.env',
  'yarn.lock',
  'film.mp4.part',
  '.my.part',
  'notes.tmp',
  '.fileferry-mine.part',
  '.unzip-me',
])("leaves a user's %j alone", (name) => expect(isScratchName(name)).toBe(false));

it('gives each identity a steady scratch name that does not show it', () => {
  fc.assert(
    fc.property(fc.string({ minLength: 300, maxLength: 400 }), fc.string(), (identity, suffix) => {
      const name = scratchPath('', identity);
      expect(name).toMatch(/^\.fileferry-partial-[0-9a-f]{32}\.part$/);
      expect([scratchPath('', identity), scratchPath('', `${identity}.`) === name]).toEqual([name, false]);
      expect(isScratchName(name + suffix)).toBe(true);
    }),
  );
});

it('sweeps old drafts, and nothing that can be resumed or is an only copy', async () => {
  const dir = tempDir();
  const kept = [
    scratchPath(dir, 'a'),
    `${scratchPath(dir)}.old`,
    join(dir, '.a.0a1b2c3d.part'),
    join(dir, 'a'),
  ];
  const drafts = [
    scratchPath(dir),
    join(dir, `.fileferry-${UUID}.part`),
    join(dir, '.fileferry-partial-0123456789abcdef'),
  ];
  for (const path of [...kept, ...drafts]) writeFileSync(path, '');
  await sweepDrafts(dir);
  expect(readdirSync(dir)).toHaveLength(7);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61 * 60_000 });
  onTestFinished(() => void vi.useRealTimers());
  await sweepDrafts(dir);
  expect(readdirSync(dir)).toEqual(kept.map((path) => basename(path)).sort());
});
