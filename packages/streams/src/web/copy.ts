import { awaitClosing, type CopyOptions } from '../copying.ts';
import { createProgressMeter, type ProgressMeter } from '../progress.ts';
import { requireBytes, requireStream } from '../validate.ts';

/**
 * Moves every byte of `source` into `sink` and resolves with their number.
 * On success the sink is closed; on failure or abort the source is cancelled and the sink aborted.
 */
export async function copy(
  source: ReadableStream<Uint8Array>,
  sink: WritableStream<Uint8Array>,
  options: CopyOptions = {},
): Promise<number> {
  requireStream('source', source, 'Web ReadableStream');
  requireStream('sink', sink, 'Web WritableStream');
  const { signal, onProgress } = options;
  let meter: ProgressMeter | undefined;
  const reader = source.getReader();
  const writer = sink.getWriter();

  async function transfer(): Promise<number> {
    meter = onProgress && createProgressMeter({ ...options, onProgress });
    signal?.throwIfAborted();
    let bytes = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      const { byteLength } = requireBytes(next.value);
      await writer.write(next.value);
      bytes += byteLength;
      meter?.add(byteLength);
    }
    await writer.close();
    return bytes;
  }

  let abort = (): void => {};
  try {
    // Either end may fail while the loop is waiting on the other one.
    const bytes = await new Promise<number>((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      reader.closed.catch(reject);
      writer.closed.catch(reject);
      transfer().then(resolve, reject);
    });
    meter?.finish();
    return bytes;
  } catch (error) {
    // The sink goes first: a cancelled source looks complete to the loop, which would then close it.
    await awaitClosing([writer.abort(error), reader.cancel(error)]);
    meter?.stop();
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
    reader.releaseLock();
    writer.releaseLock();
  }
}
