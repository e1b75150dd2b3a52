import { join } from 'node:path';
import { describePreferenceStorage } from '@fileferry/tooling/contracts/preference-storage';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { createEncryptedStorage } from '../src/encrypted.ts';
import { createMemoryStorage } from '../src/index.ts';
import { createFileStorage } from '../src/node.ts';

describePreferenceStorage('memory', () => {
  const storage = createMemoryStorage();
  return () => storage;
});

describePreferenceStorage('a file', () => {
  const file = join(tempDir(), 'prefs.xml');
  return () => createFileStorage(file);
});

describePreferenceStorage('an encrypted file', () => {
  const file = join(tempDir(), 'prefs.xml');
  return () => createEncryptedStorage(createFileStorage(file), { key: seededBytes(32) });
});
