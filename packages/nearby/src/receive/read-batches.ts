import { finished, type Readable } from 'node:stream';
import { onAbort } from '../abort.ts';
import { wrapError } from '../errors.ts';

const BATCH_BYTES = 1024 * 1024;
const BATCH_CHUNKS = 1024;

/**
 * A request body in batches of about a megabyte, each filled while the one before is being written. TLS
 * delivers 16 KiB at a time, and a disk write for each would cost more than the bytes do. The request is never
 * destroyed, so a failure can still be answered. What `onChunk` throws ends the reading.
 */
export async function* readBatches(
  body: Readable,
  signal: AbortSignal,
  onChunk: (bytes: number) => void,
): AsyncGenerator<Buffer[]> {
  let batch: Buffer[] = [];
  let bytes = 0;
  let end: { error?: unknown } | undefined;
  let wake = (): void => {};
  const isFull = (): boolean => bytes >= BATCH_BYTES || batch.length >= BATCH_CHUNKS;

  function endWith(error?: unknown): void {
    end ??= { error };
    wake();
  }

  function onData(chunk: Buffer): void {
    try {
      if (!end) onChunk(chunk.length);
      batch.push(chunk);
      bytes += chunk.length;
    } catch (error) {
      endWith(error);
    }
    if (!isFull()) return;
    body.pause();
    wake();
  }

  const stopListening = onAbort(signal, () => endWith(signal.reason));
  const stopWatching = finished(body.on('data', onData), (error) =>
    endWith(error && wrapError('CONNECTION_LOST', 'Lost the connection to the sender', error)),
  );
  try {
    while (!end || end.error || batch.length > 0) {
      if (!end && !isFull()) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (end?.error) throw end.error;
      const ready = batch;
      batch = [];
      bytes = 0;
      body.resume();
      yield ready;
    }
  } finally {
    body.off('data', onData);
    stopWatching();
    stopListening();
  }
}
