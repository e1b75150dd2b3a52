import { writeFile, writeFileSync } from 'node:fs';
import type { Wait } from './steps.ts';

type Whole = string | Uint8Array;

/** What a file is made from. */
export type Content = Whole | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

function isWhole(content: unknown): content is Whole {
  return typeof content === 'string' || ArrayBuffer.isView(content);
}

/** Refuses what cannot be written, such as an object that was meant to go through `JSON.stringify`. */
export function checkContent(content: unknown): void {
  if (isWhole(content) || Symbol.asyncIterator in Object(content) || Symbol.iterator in Object(content))
    return;
  const kind = Object.prototype.toString.call(content).slice('[object '.length, -1);
  const message = `The content of a file must be text, bytes or a stream of bytes. Received ${kind}.`;
  throw Object.assign(new TypeError(message), { code: 'ERR_INVALID_ARG_TYPE' });
}

/** An abort ends the wait for a silent stream at once, but never a write: the descriptor is closed next. */
function copy(content: Content, descriptor: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    let isWriting = false;
    function onAbort(): void {
      if (!isWriting) reject(signal?.reason);
    }
    async function writeChunks(): Promise<void> {
      signal?.throwIfAborted();
      for await (const chunk of isWhole(content) ? [content] : content) {
        signal?.throwIfAborted();
        isWriting = true;
        await new Promise<void>((done, fail) =>
          writeFile(descriptor, chunk, (error) => (error ? fail(error) : done())),
        );
        isWriting = false;
        signal?.throwIfAborted();
      }
    }
    signal?.addEventListener('abort', onAbort, { once: true });
    writeChunks()
      .finally(() => signal?.removeEventListener('abort', onAbort))
      .then(resolve, reject);
  });
}

/** Writes all of the content through a descriptor. */
export function writing(descriptor: number, content: Content, signal: AbortSignal | undefined): Wait {
  return {
    inBackground: () => copy(content, descriptor, signal),
    blocking: () => writeFileSync(descriptor, content as Whole),
  };
}
