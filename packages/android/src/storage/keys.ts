import { fromBase64 } from '../base64.ts';
import type { Channel } from '../channel.ts';

/** The options for `createEncryptedStorage` of `@fileferry/preferences/encrypted`. */
export interface EncryptionKey {
  key: Uint8Array;
  /** Gives nonces, which never repeat, without `crypto.getRandomValues`. They are no secrets. */
  randomBytes(length: number): Uint8Array;
}

/** The key of this name, which is made on first use and kept sealed by the Android Keystore. */
export async function getEncryptionKey(
  channel: Channel,
  name: string,
  replace?: boolean,
): Promise<EncryptionKey> {
  const { key, seed } = await channel.call<{ key: string; seed: string }>('keys.get', { name, replace });
  let count = 0;
  return {
    key: fromBase64(key),
    // 16 random bytes from Android, new for each call of this function, and then a counter.
    randomBytes(length) {
      const nonce = new Uint8Array(length);
      nonce.set(fromBase64(seed));
      new DataView(nonce.buffer).setFloat64(16, ++count);
      return nonce;
    },
  };
}
