import { Readable, Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { cancelled } from '../errors.ts';
import { bufferSize, type PipeOptions } from '../pipe-options.ts';

/**
 * Turns code that writes into a stream that is read. The stream ends when `produce` resolves and fails
 * when it throws; when the reader leaves, the sink is destroyed with the reader's reason.
 */
export function pipe(produce: (sink: Writable) => Promise<void> | void, options: PipeOptions = {}): Readable {
  let waitingWrite: (() => void) | undefined;
  const sink = new Writable({
    // The one buffer is the reader's.
    highWaterMark: 1,
    write(chunk: Buffer, _encoding, callback) {
      // A copy, because a writer may reuse its memory once the callback has run.
      const hasRoom = chunk.byteLength === 0 || output.push(Buffer.from(chunk));
      if (hasRoom) callback();
      else waitingWrite = callback;
    },
    destroy(error, callback) {
      const pending: ((error: Error | null) => void) | undefined = waitingWrite;
      waitingWrite = undefined;
      pending?.(error);
      callback(error);
    },
  });
  const output = new Readable({
    highWaterMark: bufferSize(options),
    read() {
      // Deferred: Node may call this from inside `push`, before the write knows that it must wait.
      process.nextTick(() => {
        const resume = waitingWrite;
        waitingWrite = undefined;
        resume?.();
      });
    },
    destroy(error, callback) {
      sink.destroy(error ?? cancelled());
      callback(error);
    },
  });

  async function produceAndEnd(): Promise<void> {
    await produce(sink);
    if (!sink.writableEnded) sink.end();
  }

  Promise.all([finished(sink), produceAndEnd()]).then(
    () => output.push(null),
    (error) => output.destroy(error),
  );
  return output;
}
