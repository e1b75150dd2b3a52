import { finished, Writable } from 'node:stream';
import { createProgressMeter, type ProgressMeter, type ProgressOptions } from '../progress.ts';
import { requireStream } from '../validate.ts';

type Callback = (error?: Error | null) => void;

/** Whether this is the process's own output, which outlives any one copy and is never closed. */
export function isStandardStream(stream: Writable): boolean {
  const { fd } = stream as { fd?: unknown };
  return (fd === 1 && stream === process.stdout) || (fd === 2 && stream === process.stderr);
}

function attempt(step: () => void, callback: Callback): void {
  try {
    step();
  } catch (error) {
    callback(error as Error);
    return;
  }
  callback();
}

/** A sink that writes to `sink`, ends and fails with it, and tells `meter` what `sink` has accepted. */
export function meterWritable(sink: Writable, meter: ProgressMeter): Writable {
  const staysOpen = isStandardStream(sink);
  let onFinished: (() => void) | undefined;
  const input = new Writable({
    highWaterMark: sink.writableObjectMode ? undefined : sink.writableHighWaterMark,
    write(chunk: Buffer, _encoding, callback) {
      const { byteLength } = chunk;
      sink.write(chunk, (error) =>
        error ? callback(error) : attempt(() => meter.add(byteLength), callback),
      );
    },
    final(callback) {
      onFinished = () => attempt(meter.finish, callback);
      if (staysOpen) onFinished();
      else sink.end();
    },
    destroy(error, callback) {
      meter.stop();
      if (staysOpen) stopWatching();
      // A duplex that finished writing may still have something to read.
      else if (!input.writableFinished) sink.destroy(error ?? undefined);
      callback(error);
    },
  });
  const stopWatching = finished(sink, { readable: false }, (error) => {
    if (error) input.destroy(error);
    else if (onFinished) onFinished();
    else input.destroy();
  });
  return input;
}

/** A sink that writes to `stream` and reports each chunk once `stream` has accepted it. */
export function observeWritable(stream: Writable, options: ProgressOptions): Writable {
  requireStream('sink', stream, 'Node Writable');
  return meterWritable(stream, createProgressMeter(options));
}
