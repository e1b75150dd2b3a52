import { join } from 'node:path';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished } from 'vitest';
import { createMemoryStorage, createPreferences } from '../../src/index.ts';
import { openPreferences } from '../../src/node.ts';

/** The path of a preferences file that does not exist yet. */
export const tempFile = () => join(tempDir(), 'prefs.xml');

function closeAfterTest(prefs) {
  // Some tests leave their storage broken on purpose.
  onTestFinished(() => prefs.close().catch(() => {}));
  return prefs;
}

/** A store, in memory unless a storage is given, that is closed when the test ends. */
export const openStore = async (options = {}) =>
  closeAfterTest(await createPreferences({ storage: createMemoryStorage(), ...options }));

/** A store in a file, closed when the test ends. */
export const openFile = async (file, options = {}) => closeAfterTest(await openPreferences(file, options));

/** Matches a `PreferencesError` by its code and a part of its message. */
export const failure = (code, message = /./) =>
  expect.objectContaining({ name: 'PreferencesError', code, message: expect.stringMatching(message) });

/** Memory storage that records its batches, and whose writes a test can hold up or fail. */
export function observedStorage() {
  const inner = createMemoryStorage();
  const observed = { inner, batches: [], beforeWrite: async () => {} };
  observed.storage = {
    ...inner,
    async write(changes) {
      observed.batches.push(changes);
      await observed.beforeWrite();
      await inner.write(changes);
    },
  };
  return observed;
}

/** A promise with its `resolve`. */
export function barrier() {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  return { released, release };
}
