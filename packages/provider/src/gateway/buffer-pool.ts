/// <reference lib="es2024.arraybuffer" />

/** Lends the buffers that files are sent through. */
export interface BufferPool {
  /** A buffer for at most `wanted` bytes: a large one for a fast client while any is left, else a small one. */
  take(wanted: number, isFast: boolean): Buffer;
  /** Takes back what `take` gave, once nothing reads or fills it any more. */
  give(buffer: Buffer): void;
}

// A fresh buffer for each chunk costs more than sending it, and large chunks need far fewer system calls.
// Their number is capped because a slow client looks fast until the kernel's buffers are full.
const LARGE_BYTES = 1024 * 1024;
const SMALL_BYTES = 64 * 1024;
const MAX_LARGE = 32;
const MAX_IDLE_SMALL = 64;

/**
 * glibc starts a large block 16 bytes into a page, and AMD's Zen 3 copies a file's pages to such an address at
 * a third of its usual speed (glibc bug 30994). A resizable buffer starts where a page does.
 */
function allocate(size: number): ArrayBuffer {
  return new ArrayBuffer(size, size === LARGE_BYTES ? { maxByteLength: size } : undefined);
}

/** A pool that allocates on demand, and holds about 36 MiB at most when idle. */
export function createBufferPool(): BufferPool {
  const idleLarge: ArrayBufferLike[] = [];
  const idleSmall: ArrayBufferLike[] = [];
  let lentLarge = 0;

  return {
    take(wanted, isFast) {
      const isLarge = isFast && wanted > SMALL_BYTES && lentLarge < MAX_LARGE;
      if (isLarge) lentLarge++;
      const [idle, size] = isLarge ? [idleLarge, LARGE_BYTES] : [idleSmall, SMALL_BYTES];
      return Buffer.from(idle.pop() ?? allocate(size), 0, Math.min(wanted, size));
    },
    give({ buffer }) {
      if (buffer.byteLength >= LARGE_BYTES) {
        lentLarge--;
        idleLarge.push(buffer);
      } else if (idleSmall.length < MAX_IDLE_SMALL) idleSmall.push(buffer);
    },
  };
}
