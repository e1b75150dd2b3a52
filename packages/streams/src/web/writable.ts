import { createProgressMeter, type ProgressOptions } from '../progress.ts';
import { requireBytes, requireStream } from '../validate.ts';

/** A sink that writes to `stream` and reports each chunk once `stream` has accepted it. */
export function observeWritable(
  stream: WritableStream<Uint8Array>,
  options: ProgressOptions,
): WritableStream<Uint8Array> {
  requireStream('sink', stream, 'Web WritableStream');
  const meter = createProgressMeter(options);
  const writer = stream.getWriter();
  let aborting: Promise<void> | undefined;

  function abort(reason: unknown): Promise<void> {
    meter.stop();
    aborting ??= writer.abort(reason);
    return aborting;
  }

  return new WritableStream({
    start(controller) {
      // The signal fires at once, while `abort` below waits for a write that may be stuck.
      controller.signal.addEventListener('abort', () => abort(controller.signal.reason).catch(() => {}));
      writer.closed.catch((error) => {
        meter.stop();
        controller.error(error);
      });
    },
    async write(chunk) {
      try {
        const { byteLength } = requireBytes(chunk);
        await writer.write(chunk);
        meter.add(byteLength);
      } catch (error) {
        await abort(error).catch(() => {});
        throw error;
      }
    },
    async close() {
      await writer.close();
      meter.finish();
    },
    abort,
  });
}
