import { openDownloadQueue, type QueueItem, type QueueSnapshot } from '@fileferry/download/node';
import type { Progress } from '@fileferry/streams';
import { CliError, describeFailure } from '../failure.ts';
import { interruptSignal } from '../interrupt.ts';
import { printJson, printNote } from '../terminal/output.ts';
import { createProgressBar } from '../terminal/progress-bar.ts';
import { type GetFlags, toFetchOptions, toNetworkOptions } from './flags.ts';
import { forTheShell, reportSaved } from './report.ts';
import type { Wanted } from './url-list.ts';
import { remarksOn } from './watch.ts';

const UNDER_WAY = new Set(['running', 'retrying', 'finishing']);

function barsFor({ items, bytes, total, bytesPerSecond, remaining }: QueueSnapshot): [string, Progress][] {
  const etaMs =
    total !== undefined && bytesPerSecond > 0 ? ((total - bytes) * 1000) / bytesPerSecond : undefined;
  return [
    ...items
      .filter(({ status }) => UNDER_WAY.has(status))
      .map((item): [string, Progress] => [item.name, { ...item, done: false }]),
    [
      `Total (${items.length - remaining} of ${items.length})`,
      { bytes, total, bytesPerSecond, etaMs, done: false },
    ],
  ];
}

/** Downloads several URLs into a folder, a few at a time. One failure does not stop the rest. */
export async function getMany(all: Wanted[], flags: GetFlags): Promise<void> {
  const options = { ...toFetchOptions(flags), dir: flags.dir ?? '.' };
  const queue = await openDownloadQueue({ ...toNetworkOptions(flags), concurrency: flags.parallel }).catch(
    (error) => {
      throw forTheShell(error);
    },
  );
  const interrupted = interruptSignal();
  interrupted.addEventListener('abort', () => void queue.close());
  const bar = createProgressBar();
  const seen = new Map<string, QueueItem>();
  let [saved, failed] = [0, 0];

  function remark(item: QueueItem): void {
    const previous = seen.get(item.id) ?? {
      ...item,
      status: 'queued',
      resumedFrom: 0,
      restartReason: undefined,
    };
    seen.set(item.id, item);
    for (const text of previous === item ? [] : remarksOn(previous, item)) {
      bar.clear();
      printNote(`${item.name}: ${text}`);
    }
  }

  function fail(where: string, url: string | null, error: unknown): void {
    const { code, message } = describeFailure(forTheShell(error));
    failed++;
    bar.clear();
    if (flags.json)
      printJson({ url, error: { code: code === 'USAGE' ? describeFailure(error).code : code, message } });
    printNote(`${where}: ${message}`);
  }

  async function fetchOne(wanted: Wanted): Promise<void> {
    if ('problem' in wanted) return fail(wanted.where, null, new CliError('INVALID_URL', wanted.problem));
    let id: string | undefined;
    const item = (): QueueItem | undefined =>
      queue.getSnapshot().items.find((candidate) => candidate.id === id);
    try {
      const added = queue.add(wanted.url, options);
      id = added.id;
      const result = await added.result;
      const last = item() as QueueItem;
      saved++;
      remark(last);
      bar.clear();
      reportSaved({ url: last.url, ...result }, last, flags);
    } catch (error) {
      if (!interrupted.aborted) fail(wanted.where, item()?.url ?? null, error);
    }
  }

  const unsubscribe = queue.subscribe((snapshot) => {
    snapshot.items.forEach(remark);
    bar.updateAll(barsFor(snapshot));
  });
  await Promise.all(all.map(fetchOne));
  unsubscribe();
  bar.clear();
  await queue.close();
  if (saved === all.length) return;
  const advice =
    saved > 0 && !flags.ifChanged
      ? 'To get the rest and no second copies, run the command again with --if-changed.'
      : 'To get the rest, run the command again.';
  throw interrupted.aborted
    ? new CliError('INTERRUPTED', `Interrupted after ${saved} of ${all.length} files. ${advice}`)
    : new CliError('INCOMPLETE', `${failed} of ${all.length} downloads failed. ${advice}`);
}
