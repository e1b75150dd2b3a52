/** 64 random bits in hex. Ids are unique, not secret, so a host without Web Crypto can make them too. */
export function newId(): string {
  const bytes =
    globalThis.crypto?.getRandomValues(new Uint8Array(8)) ??
    Uint8Array.from({ length: 8 }, () => Math.random() * 256);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
