import { copyFileSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { createLocalStorage } from '../src/local-storage.ts';
import { openFile, openStore, tempFile } from './support/stores.ts';
import { stubWindow } from './support/window.ts';

const sample = (name) => new URL(`../../../tooling/formats/preferences-v1/${name}`, import.meta.url);

// The samples are at schema version 2, so this migration must not run.
const schema = { keys: {}, version: 2, migrations: { 2: (store) => store.clear() } };
const VALUES = { on: true, count: -3, id: 2n ** 63n - 1n, ratio: 0.1, name: 'Zoë <🚢>\n', tags: ['a', 'b'] };

it.each([
  ['plain.xml', undefined],
  ['encrypted.xml', { key: new Uint8Array(32).fill(7) }],
])('opens %s of format 1', async (name, encryption) => {
  const file = tempFile();
  copyFileSync(sample(name), file);
  expect((await openFile(file, { schema, encryption })).getAll()).toEqual(VALUES);
});

it('opens a localStorage item of format 1', async () => {
  stubWindow().localStorage.setItem('app', readFileSync(sample('local-storage.json'), 'utf8'));
  expect((await openStore({ schema, storage: createLocalStorage('app') })).getAll()).toEqual(VALUES);
});
