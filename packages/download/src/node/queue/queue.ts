import { basename, resolve as resolvePath } from 'node:path';
import { DownloadError } from '../../errors.ts';
import type { DownloadResult, DownloadSnapshot } from '../../task.ts';
import { checkOption, invalidArgument, isObject, isPath, wholeNumber } from '../arguments.ts';
import { cancelled } from '../failures.ts';
import { Scope } from '../scope.ts';
import { checkPriority, type Entry, newEntry, shownName } from './entry.ts';
import { Journal } from './journal.ts';
import { EntryList } from './list.ts';
import { Runner } from './runner.ts';
import { Scheduler } from './scheduler.ts';
import type { DownloadQueue, QueueItem, QueueOptions } from './types.ts';

const LIVE = new Set(['running', 'retrying', 'finishing']);
const AT_REST = { bytesPerSecond: 0, etaMs: undefined };

function checkConcurrency(concurrency: number | undefined): number {
  return wholeNumber('concurrency', concurrency, 1) ?? 4;
}

/** Opens a queue, and continues whatever was unfinished when its file was last used. */
export async function openDownloadQueue(options: QueueOptions = {}): Promise<DownloadQueue> {
  if (!isObject(options as unknown))
    throw invalidArgument("A queue takes options, such as { file: 'queue.jsonl' }.");
  checkOption('file', options.file, isPath, 'a path');
  checkOption('authorize', options.authorize, (value) => typeof value === 'function', 'a function');
  const scheduler = new Scheduler(checkConcurrency(options.concurrency), run);
  const runner = new Runner(options);
  const journal = options.file === undefined ? undefined : await Journal.open(resolvePath(options.file));
  const list = new EntryList(journal);
  let closing: Promise<void> | undefined;

  function run(entry: Entry): void {
    entry.task?.resume();
    if (!entry.task) start(entry);
    list.show(entry, { status: entry.task?.getSnapshot().status });
  }

  function start(entry: Entry): void {
    const task = runner.start(entry, (name) => {
      if (entry.item.path === undefined) list.show(entry, { name: shownName(name) });
    });
    entry.task = task;
    task.subscribe((snapshot) => entry.task === task && showProgress(entry, snapshot));
    task.result.then(
      // This holds even for a task that was cancelled too late to stop it.
      (result) => succeed(entry, task.getSnapshot(), result),
      (error) => entry.task === task && fail(entry, error),
    );
  }

  function showProgress(entry: Entry, snapshot: DownloadSnapshot): void {
    const { item } = entry;
    // Until the server answers, the figures of an earlier run are better than none.
    const { bytes, total } = snapshot.bytes > 0 || snapshot.total !== undefined ? snapshot : item;
    const isLive = scheduler.isRunning(entry) && LIVE.has(snapshot.status);
    const { status, error, bytesPerSecond, etaMs } = isLive ? snapshot : item;
    const { resumedFrom, restartReason } = snapshot;
    list.show(entry, { status, error, bytes, total, bytesPerSecond, etaMs, resumedFrom, restartReason });
    // Resumed bytes may yet fail their check, and then be fetched again.
    if (isLive && status === 'finishing' && resumedFrom === 0) scheduler.markFinishing(entry);
  }

  function finish(entry: Entry, changes: Partial<QueueItem>, outcome: DownloadResult | DownloadError): void {
    entry.task?.cancel();
    entry.task = undefined;
    scheduler.withdraw(entry);
    list.save(entry, changes);
    if (outcome instanceof Error) entry.settle?.reject(outcome);
    else entry.settle?.resolve(outcome);
  }

  function succeed(entry: Entry, snapshot: DownloadSnapshot, result: DownloadResult): void {
    list.show(entry, snapshot);
    finish(entry, { path: result.path, name: basename(result.path) }, result);
  }

  function fail(entry: Entry, error: DownloadError): void {
    // Only closing cancels a task that is still its entry's own. That item is stopped, not over.
    const stopped = {
      status: entry.item.status === 'paused' ? 'paused' : 'queued',
      error: undefined,
    } as const;
    finish(
      entry,
      { ...AT_REST, ...(error.code === 'CANCELLED' ? stopped : { status: 'failed', error }) },
      error,
    );
  }

  function cancel(entry: Entry): void {
    if (entry.item.status === 'done' || entry.item.status === 'cancelled') return;
    // A partial file that cannot be deleted is only litter.
    entry.tidying = Promise.allSettled([entry.tidying, entry.task?.result])
      .then(() => runner.discard(entry))
      .catch(() => {});
    scheduler.addChore(entry.tidying);
    const error = cancelled();
    finish(entry, { ...AT_REST, status: 'cancelled', bytes: 0, error }, error);
  }

  async function close(): Promise<void> {
    scheduler.clear();
    const tasks = list.all.flatMap((entry) => entry.task ?? []);
    for (const task of tasks) task.cancel({ keepPartial: true });
    await Promise.allSettled(tasks.map((task) => task.result));
    await scheduler.idle();
    const closed = new DownloadError('CANCELLED', 'The queue was closed.');
    for (const entry of list.all) entry.settle?.reject(closed);
    runner.close();
    list.close();
  }

  /** Turns an action on an entry into a method that takes an id. */
  function byId<Args extends unknown[]>(
    action: (entry: Entry, ...args: Args) => void,
  ): (id: string, ...args: Args) => void {
    return (id, ...args) => {
      const entry = list.get(id);
      if (entry && !closing) action(entry, ...args);
    };
  }

  for (const entry of list.all) if (entry.item.status === 'queued') scheduler.enqueue(entry);

  return {
    add(url, itemOptions) {
      if (closing) throw invalidArgument('The queue is closed. Open it again to add a download.');
      const entry = newEntry(url, itemOptions);
      list.add(entry);
      const result = new Promise<DownloadResult>((resolve, reject) => {
        entry.settle = { resolve, reject };
      });
      result.catch(() => {});
      scheduler.enqueue(entry);
      return { id: entry.item.id, result };
    },
    pause: byId((entry) => {
      if (!['queued', 'running', 'retrying'].includes(entry.item.status)) return;
      scheduler.withdraw(entry);
      entry.task?.pause();
      list.save(entry, { ...AT_REST, status: 'paused', error: undefined });
    }),
    resume: byId((entry) => {
      if (!['paused', 'failed', 'cancelled'].includes(entry.item.status)) return;
      list.save(entry, { status: 'queued', error: undefined });
      scheduler.enqueue(entry);
    }),
    cancel: byId(cancel),
    remove: byId((entry) => {
      cancel(entry);
      list.delete(entry);
    }),
    setPriority: byId((entry, priority: number) => {
      list.save(entry, { priority: checkPriority(priority) });
      if (entry.item.status !== 'queued') return;
      scheduler.withdraw(entry);
      scheduler.enqueue(entry);
    }),
    setConcurrency: (concurrency) => scheduler.setConcurrency(checkConcurrency(concurrency)),
    getSnapshot: () => list.snapshot,
    subscribe: (listener) => list.listeners.add(listener),
    async idle({ signal } = {}) {
      const scope = new Scope();
      await scope.race(scheduler.idle()).finally(scope.follow(signal));
      list.flush();
    },
    close() {
      closing ??= close();
      return closing;
    },
  };
}
