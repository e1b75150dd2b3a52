// Bundled for the browser by browser.test.ts.
import { createEncryptedStorage } from '../../src/encrypted.ts';
import { createPreferences } from '../../src/index.ts';
import { createLocalStorage } from '../../src/local-storage.ts';

globalThis.openStore = (name, { encrypted, ...options } = {}) => {
  const plain = createLocalStorage(name);
  const storage = encrypted ? createEncryptedStorage(plain, { key: new Uint8Array(32) }) : plain;
  return createPreferences({ storage, ...options });
};
