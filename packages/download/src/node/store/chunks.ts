import type { Duplex } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DownloadError } from '../../errors.ts';

/** Bytes in order. */
export type Chunks = AsyncGenerator<Buffer, void, undefined>;

/** Looks at the first `length` bytes, or all if there are fewer. `chunks` still has them. */
export async function peek(source: Chunks, length: number): Promise<{ head: Buffer; chunks: Chunks }> {
  let head: Buffer = Buffer.alloc(0);
  while (head.length < length) {
    const next = await source.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* chunks(): Chunks {
    if (head.length > 0) yield head;
    yield* source;
  }
  return { head, chunks: chunks() };
}

/** Passes `source` through a Node transform. `explain` is for the transform's own failures. */
export async function* through(
  source: Chunks,
  transform: Duplex,
  explain: (cause: unknown) => DownloadError,
): Chunks {
  const fed = pipeline(source, transform);
  fed.catch(() => {});
  try {
    yield* transform.iterator({ destroyOnReturn: false });
    // Output can end early, before padding. The source must still be read to its end, where it is checked.
    await fed;
  } catch (error) {
    throw error instanceof DownloadError ? error : explain(error);
  } finally {
    transform.destroy();
  }
}
