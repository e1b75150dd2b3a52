import { xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { bytesToHex, hexToBytes } from '@noble/ciphers/utils.js';
import { PreferencesError } from '../errors.ts';

const FORMAT_VERSION = 1;
const KEY_BYTES = 32;
const NONCE_BYTES = 24;

/** A secret key, with a short public name that tells a wrong key from a changed file. */
export interface SealKey {
  readonly id: string;
  readonly secret: Uint8Array;
}

/** Checks and copies the caller's key. */
export function toSealKey(key: Uint8Array): SealKey {
  if (!ArrayBuffer.isView(key) || key.byteLength !== KEY_BYTES) {
    throw new PreferencesError(
      'INVALID_ARGUMENT',
      `An encryption key is a Uint8Array of ${KEY_BYTES} random bytes. Derive one from a password with scrypt.`,
    );
  }
  const secret = new Uint8Array(key.buffer, key.byteOffset, KEY_BYTES).slice();
  // The tag of an empty message, under a nonce that nothing else uses, reveals nothing about the key.
  const tag = xchacha20poly1305(secret, new Uint8Array(NONCE_BYTES)).encrypt(new Uint8Array());
  return { id: bytesToHex(tag.subarray(0, 8)), secret };
}

/** Encrypts a JSON value to `version.keyId.nonce.ciphertext`. The first two parts are authenticated too. */
export function seal(json: unknown, key: SealKey, randomBytes = systemRandomBytes): string {
  const nonce = randomBytes(NONCE_BYTES);
  if (nonce?.length !== NONCE_BYTES) {
    throw new PreferencesError(
      'INVALID_ARGUMENT',
      'randomBytes(length) must return that many bytes at once, as a Uint8Array.',
    );
  }
  const sealed = cipher(key, nonce).encrypt(toAscii(JSON.stringify(json)));
  return [FORMAT_VERSION, key.id, bytesToHex(nonce), bytesToHex(sealed)].join('.');
}

/** Decrypts with whichever of `keys` sealed the text, and says which that was. */
export function unseal(text: string, keys: readonly SealKey[]): { json: unknown; key: SealKey } {
  const version = Number(/^(\d{1,9})\./.exec(text)?.[1]);
  if (version > FORMAT_VERSION) {
    const message = `These preferences are encrypted in format ${version}. Update @fileferry/preferences.`;
    throw new PreferencesError('NEWER_FORMAT', message);
  }
  const [, id, nonce = '', sealed = ''] = /^1\.([\da-f]{16})\.([\da-f]{48})\.([\da-f]+)$/.exec(text) ?? [];
  if (id === undefined) throw tampered();
  const key = keys.find((candidate) => candidate.id === id);
  if (!key) {
    const message =
      'These preferences were encrypted with another key. After a rotation, pass it in previousKeys.';
    throw new PreferencesError('WRONG_KEY', message);
  }
  try {
    return { json: JSON.parse(fromAscii(cipher(key, hexToBytes(nonce)).decrypt(hexToBytes(sealed)))), key };
  } catch (cause) {
    throw tampered(cause);
  }
}

/** The error for encrypted data that fails its check. */
export function tampered(cause?: unknown): PreferencesError {
  const message =
    'These encrypted preferences were changed or damaged. Restore them from a backup, or remove them.';
  return new PreferencesError('TAMPERED', message, { cause });
}

function systemRandomBytes(length: number): Uint8Array {
  if (typeof globalThis.crypto?.getRandomValues !== 'function') {
    const message =
      'Encryption needs crypto.getRandomValues. On React Native, pass randomBytes or load a polyfill.';
    throw new PreferencesError('STORAGE_FAILED', message);
  }
  return crypto.getRandomValues(new Uint8Array(length));
}

function cipher(key: SealKey, nonce: Uint8Array): ReturnType<typeof xchacha20poly1305> {
  return xchacha20poly1305(key.secret, nonce, toAscii(`${FORMAT_VERSION}.${key.id}`));
}

// JSON can spell any text in ASCII, which spares React Native the TextDecoder that it may lack.
function toAscii(json: string): Uint8Array {
  const ascii = json.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return new Uint8Array(ascii.length).map((_, index) => ascii.charCodeAt(index));
}

function fromAscii(bytes: Uint8Array): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
