import { type FSWatcher, statSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';

/** Gathers a burst of events, and lets an editor that writes in place finish. */
const SETTLE_MS = 20;
const POLL_MS = 1000;

/**
 * Calls `onChange` when the file may have changed, without keeping the process alive. Events are quick, but
 * are missing on network drives and while the folder does not exist, so a slow poll backs them up.
 */
export function watchFile(locate: () => string, onChange: () => void): () => void {
  let watcher: FSWatcher | undefined;
  let settling: NodeJS.Timeout | undefined;
  let lastStamp: string | undefined;

  function notice(): void {
    settling ??= setTimeout(() => {
      settling = undefined;
      onChange();
    }, SETTLE_MS).unref();
  }

  function stopEvents(): void {
    // Node keeps a closed watcher until the event loop turns, and its listeners would keep the whole store.
    watcher?.removeAllListeners().close();
    watcher = undefined;
  }

  function startEvents(): void {
    try {
      const file = locate();
      const names = [basename(file), `${basename(file)}.bak`];
      // The folder is watched, because each write replaces the file.
      watcher ??= watch(dirname(file), { persistent: false }, (_event, name) => {
        if (name === null || names.includes(name)) notice();
      }).on('error', stopEvents);
    } catch {
      // The next poll tries again.
    }
  }

  function stamp(): string {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(locate());
      return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
    } catch {
      return 'unreadable';
    }
  }

  startEvents();
  const poll = setInterval(() => {
    startEvents();
    const current = stamp();
    if (current !== lastStamp) notice();
    lastStamp = current;
  }, POLL_MS).unref();

  return () => {
    clearInterval(poll);
    clearTimeout(settling);
    stopEvents();
  };
}
