import { expect, it } from 'vitest';
import { createPreferences } from '../src/index.ts';
import { createLocalStorage } from '../src/local-storage.ts';
import { createFileStorage } from '../src/node.ts';
import { parsePreferenceScreen, parsePreferences } from '../src/xml.ts';
import { failure, openFile, openStore, tempFile } from './support/stores.ts';

const key = new Uint8Array(32);

it.each([
  [
    /"encryptionKey" is not an option of openPreferences, which takes encryption/,
    () => openFile(tempFile(), { encryptionKey: key }),
  ],
  [/"encryption" is not an option of createPreferences/, () => openStore({ encryption: { key } })],
  [
    /"encryption" is not an option of createFileStorage/,
    () => createFileStorage(tempFile(), { encryption: { key } }),
  ],
  [/encryption .* must be an object, not null/, () => openFile(tempFile(), { encryption: null })],
  [/"previousKey" is not an option/, () => openFile(tempFile(), { encryption: { key, previousKey: key } })],
  [/"keys" is not an option/, () => openFile(tempFile(), { keys: {} })],
  [/maxBytes .* must be a number from 0, not a string/, () => openFile(tempFile(), { maxBytes: '1MB' })],
  [/lockTimeoutMs .* not the number NaN/, () => openFile(tempFile(), { lockTimeoutMs: Number.NaN })],
  [/file must be a path.* not undefined/, () => openFile(undefined)],
  [/file must be a path, or a URL object/, () => openFile(`file://${tempFile()}`)],
  [/storage .* must be a back end/, () => createPreferences()],
  [/XML document must be .* not a promise/, () => parsePreferences(Promise.resolve('<map />'))],
  [
    /resources .* must be an array/,
    () => parsePreferenceScreen('<PreferenceScreen />', { resources: '<resources />' }),
  ],
  [/name .* must be a string/, () => createLocalStorage()],
  [/listener of subscribe must be a function/, async () => (await openStore()).subscribe('key', () => {})],
  [/listener of watch must be a function/, async () => (await openStore()).watch(() => {})],
])('refuses a wrong call with %s', async (message, call) => {
  await expect(async () => call()).rejects.toEqual(failure('INVALID_ARGUMENT', message));
});

it('takes an undefined option for an absent one', async () => {
  const prefs = await openFile(tempFile(), { schema: undefined, encryption: undefined, maxBytes: undefined });
  await expect(prefs.set('a', 1)).resolves.toBeUndefined();
});
