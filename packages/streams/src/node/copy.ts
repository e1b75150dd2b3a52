import { Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { awaitClosing, type CopyOptions } from '../copying.ts';
import { createProgressMeter, type ProgressMeter } from '../progress.ts';
import { requireStream } from '../validate.ts';
import { asBytes } from './readable.ts';
import { isStandardStream, meterWritable } from './writable.ts';

/**
 * Moves every byte of `source` into `sink` and resolves with their number. Either may be a Node or a Web
 * stream. On success the sink is ended; on failure or abort both are destroyed. Stdout and stderr stay open.
 */
export async function copy(
  source: Readable | ReadableStream<Uint8Array>,
  sink: Writable | WritableStream<Uint8Array>,
  options: CopyOptions = {},
): Promise<number> {
  requireStream('source', source, 'Node Readable', 'Web ReadableStream');
  requireStream('sink', sink, 'Node Writable', 'Web WritableStream');
  const { signal, onProgress } = options;
  const from = 'getReader' in source ? Readable.fromWeb(source as NodeWebStream<Uint8Array>) : source;
  const to = 'getWriter' in sink ? Writable.fromWeb(sink) : sink;
  const closing = Promise.allSettled([
    finished(from, { writable: false }),
    isStandardStream(to) || finished(to, { readable: false }),
  ]);
  let meter: ProgressMeter | undefined;
  let bytes = 0;
  const counted = meterWritable(to, {
    add(count) {
      bytes += count;
      meter?.add(count);
    },
    finish: () => meter?.finish(),
    stop: () => meter?.stop(),
  });
  try {
    meter = onProgress && createProgressMeter({ ...options, onProgress });
    signal?.throwIfAborted();
    await pipeline(asBytes(from), counted, { signal });
    return bytes;
  } catch (error) {
    const reason = signal?.aborted ? signal.reason : error;
    from.destroy(reason);
    counted.on('error', () => {}).destroy(reason);
    throw reason;
  } finally {
    await awaitClosing([closing]);
  }
}
