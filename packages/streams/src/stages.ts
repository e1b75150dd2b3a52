import { StreamError } from './errors.ts';
import { createProgressMeter, type ProgressOptions } from './progress.ts';
import { createRateLimiter, type RateLimiter } from './rate-limiter.ts';
import { requireAtLeast, requireFunction } from './validate.ts';

/** Gives a stream's next chunk, or `undefined` at its end. */
export type Pull = () => Promise<Uint8Array | undefined>;

/**
 * A step between a source and its reader, written once for Web and Node streams.
 * `stopped` aborts when the stream fails or its reader leaves.
 */
export type Stage = (pull: Pull, stopped: AbortSignal) => Pull;

/** A rate of this stream's own, or a limiter that it shares with others. */
export type ThrottleOptions = { bytesPerSecond: number } | { limiter: RateLimiter };

/** The size past which a stream fails. */
export interface CapOptions {
  maxBytes: number;
}

/** An incremental hash. Those of `node:crypto` and `@noble/hashes` fit as they are. */
export interface Hash {
  update(chunk: Uint8Array): unknown;
  digest(): Uint8Array;
}

/** A stream, and the digest of what is read from it. */
export interface Digested<Stream> {
  stream: Stream;
  /** Lower-case hex. Resolves when the stream has been read to its end, and rejects if it never is. */
  digest: Promise<string>;
}

const THROTTLE_SLICES_PER_SECOND = 20;

/** Reports bytes as the reader takes them. */
export function observeStage(options: ProgressOptions): Stage {
  const meter = createProgressMeter(options);
  return (pull, stopped) => {
    stopped.addEventListener('abort', meter.stop);
    return async () => {
      const chunk = await pull();
      if (chunk) meter.add(chunk.byteLength);
      else meter.finish();
      return chunk;
    };
  };
}

/** Holds bytes back to a rate, cutting large chunks so that they flow rather than burst. */
export function throttleStage(options: ThrottleOptions): Stage {
  const { limiter: shared, bytesPerSecond } = options as { limiter?: RateLimiter; bytesPerSecond: number };
  const limiter = shared ?? createRateLimiter(bytesPerSecond);
  const sliceBytes = Math.ceil(limiter.bytesPerSecond / THROTTLE_SLICES_PER_SECOND);
  return (pull, stopped) => {
    let rest: Uint8Array | undefined;
    return async () => {
      const chunk = rest ?? (await pull());
      if (!chunk) return undefined;
      const slice = chunk.subarray(0, sliceBytes);
      rest = chunk.byteLength > sliceBytes ? chunk.subarray(sliceBytes) : undefined;
      await limiter.take(slice.byteLength, stopped);
      return slice;
    };
  };
}

/** Fails at the first chunk that would pass the limit, without handing it on. */
export function capStage({ maxBytes }: CapOptions): Stage {
  requireAtLeast(0, 'maxBytes', maxBytes);
  let bytes = 0;
  return (pull) => async () => {
    const chunk = await pull();
    bytes += chunk?.byteLength ?? 0;
    if (bytes <= maxBytes) return chunk;
    throw new StreamError(
      'TOO_LARGE',
      `The stream is larger than the limit of ${maxBytes} bytes. Raise maxBytes to accept it.`,
    );
  };
}

/** Hashes what passes, and fails in place of ending when the digest is not the expected one. */
export function digestStage(hash: Hash, expected?: string): { stage: Stage; digest: Promise<string> } {
  requireFunction('hash.update', hash?.update);
  let settle: { resolve(hex: string): void; reject(reason: unknown): void };
  const digest = new Promise<string>((resolve, reject) => {
    settle = { resolve, reject };
  });
  // The stream carries the same error, so ignoring this promise is not an unhandled rejection.
  digest.catch(() => {});

  function conclude(): void {
    const actual = Array.from(hash.digest(), (byte) => byte.toString(16).padStart(2, '0')).join('');
    if (expected !== undefined && actual !== expected.toLowerCase()) {
      throw new StreamError(
        'DIGEST_MISMATCH',
        `The stream's digest is ${actual}, not the expected ${expected}. Discard what was read.`,
      );
    }
    settle.resolve(actual);
  }

  const stage: Stage = (pull, stopped) => {
    stopped.addEventListener('abort', () => settle.reject(stopped.reason));
    return async () => {
      const chunk = await pull();
      if (chunk) hash.update(chunk);
      else conclude();
      return chunk;
    };
  };
  return { stage, digest };
}
