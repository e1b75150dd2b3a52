import { pipe } from '@fileferry/streams';
import type { Chunks } from '../codec.ts';

/** A Web stream of the chunks that `generate` gives. Its signal aborts when the reader leaves. */
export function toWebStream(generate: (stopped: AbortSignal) => Chunks): ReadableStream<Uint8Array> {
  return pipe(async (sink) => {
    for await (const chunk of generate(sink.signal)) await sink.write(chunk);
  });
}
