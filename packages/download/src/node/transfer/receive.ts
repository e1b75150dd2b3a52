import { badResponse, cutShort, tooLarge } from '../failures.ts';
import type { Scope } from '../scope.ts';
import type { Connection } from './connection.ts';
import type { TransferParts } from './parts.ts';
import type { Reply } from './ports.ts';

/** A rate-limited chunk is cut into this many slices a second, so that progress stays smooth. */
const SLICES_PER_SECOND = 20;

/** Throws if a file of this size is past the caller's limit. */
export function checkSize({ settings }: TransferParts, size = 0): void {
  if (size > settings.maxBytes) throw tooLarge(settings.maxBytes);
}

/** Returns false when the connection has run into bytes that are already held. */
async function accept(parts: TransferParts, connection: Connection, chunk: Buffer): Promise<boolean> {
  const { settings, store, monitor, pauseSwitch } = parts;
  const { limiter } = settings;
  const { scope } = connection;
  const sliceBytes = limiter ? Math.ceil(limiter.bytesPerSecond / SLICES_PER_SECOND) : chunk.length;
  for (let at = 0; at < chunk.length; at += sliceBytes) {
    const length = Math.min(sliceBytes, chunk.length - at);
    if (limiter) await connection.holdUp(limiter.take(length, scope.signal));
    if (pauseSwitch.isPaused) await connection.holdUp(pauseSwitch.untilResumed(scope));
    scope.throwIfAborted();

    const taken = Math.min(length, store.held.roomAt(connection.position));
    if (taken === 0) return false;
    const drained = store.write(connection.position, chunk.subarray(at, at + taken));
    connection.position += taken;
    monitor.count(taken);
    if (drained) await connection.holdUp(scope.race(drained));
    if (taken < length) return false;
  }
  return true;
}

/** Writes the wanted part of a body to the store. A body that overruns aborts the whole `attempt`. */
export async function receive(
  parts: TransferParts,
  connection: Connection,
  reply: Reply,
  attempt: Scope,
  onHeard: () => void,
): Promise<void> {
  const { settings, store } = parts;
  const end = reply.end ?? store.file?.size;
  let offset = reply.start ?? 0;
  for await (const chunk of reply.body) {
    connection.allowSilence(settings.idleTimeoutMs);
    const wanted = chunk.subarray(Math.max(0, connection.position - offset));
    offset += chunk.length;
    checkSize(parts, offset);
    if (offset > (end ?? offset)) {
      // What it sent before is suspect too, so no other connection may finish around it.
      attempt.abort(badResponse(settings.url, 'sent more bytes than it announced'));
    }
    const hasRoom = await accept(parts, connection, wanted);
    onHeard();
    if (!hasRoom) return;
  }
  if (end !== undefined && offset < end) throw cutShort(settings.url);
  if (store.file && end === undefined) store.file = { ...store.file, size: offset };
}
