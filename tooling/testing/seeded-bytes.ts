import { createCipheriv, createHash } from 'node:crypto';

/** Bytes that look random and do not compress, the same for the same seed. */
export function seededBytes(length: number, seed: number | string = 1): Buffer {
  const key = createHash('sha256').update(String(seed)).digest();
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** The SHA-256 of `data`, in lower-case hex. */
export function sha256(data: Uint8Array | string): string {
  return createHash('sha256').update(data).digest('hex');
}
