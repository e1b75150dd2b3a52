import { parseIntegrity } from '@fileferry/download';
import type { Channel } from '../channel.ts';
import type { AnySource } from '../files/location.ts';
import { withSafeNames } from '../files/media.ts';
import { openMailbox, type SubscribeOptions } from '../mailbox.ts';
import { requirePermission } from '../system/permissions.ts';
import { type AndroidDownloadOptions, type TaskOptions, toArguments, type UploadOptions } from './options.ts';
import { type AnyTask, mirrorTask, type Origin } from './task.ts';
import type { AndroidDownloadTask, TransferLabel, TransferOutcome, UploadTask } from './types.ts';
import { FRESH, labelOf, type Outcome, type State, statusAfter, toError, toResult } from './wire.ts';

/** Downloads and uploads. They share one queue, and the bytes stay on the native side. */
export interface TransfersApi {
  /** Downloads natively. The target gets the complete, right file or is left untouched. */
  download(url: string | URL, options: AndroidDownloadOptions): AndroidDownloadTask;
  /** Sends a file. The result is a reply that accepts it; any other rejects with an `UploadError`. */
  upload(source: AnySource, url: string | URL, options?: UploadOptions): UploadTask;
  /** The unfinished transfers in the order of the queue, with the background ones from before a restart. */
  listTransfers(): Promise<(AndroidDownloadTask | UploadTask)[]>;
  /**
   * Gives `handler` the outcome of each background transfer once, whenever it ended. One whose handler
   * throws, or dies with the app, comes again at the next start. Returns a function that stops it.
   */
  onTransferEnded(handler: (outcome: TransferOutcome) => unknown, options?: SubscribeOptions): () => void;
}

/** One item of `transfer.list`. It has an outcome only if the core could not read it. */
type Listed = TransferLabel & { state?: State; paused?: boolean; outcome?: Outcome };

/** What `Outcomes.java` posts. */
type Message = TransferLabel & ({ outcome: Outcome } | { sealed: string });

function downloadArguments(options: AndroidDownloadOptions): object {
  return {
    ...toArguments('download', options),
    media: 'media' in options && options.media ? withSafeNames(options.media) : undefined,
    integrity: options.integrity === undefined ? undefined : parseIntegrity(options.integrity),
  };
}

/** The transfer methods over a channel. */
export function createTransfersApi(channel: Channel): TransfersApi {
  const mailbox = openMailbox<Message>(channel, 'outcomes');
  const tasks = new Map<string, AnyTask>();
  const followers = new Map<string, (state: State) => void>();
  let stopListening = (): void => {};

  /** With one listener for all, an event is parsed once and not once for each of hundreds of tasks. */
  async function follow(
    method: string,
    args: { id: string },
    show: (state: State) => void,
  ): Promise<Outcome> {
    if (followers.size === 0) {
      stopListening = channel.on<{ id: string; state: State }>('transfer', ({ id, state }) =>
        followers.get(id)?.(state),
      );
    }
    followers.set(args.id, show);
    try {
      return await channel.call(method, args);
    } finally {
      followers.delete(args.id);
      if (followers.size === 0) stopListening();
    }
  }

  function mirror(origin: Origin): AnyTask {
    const task = mirrorTask(channel, origin);
    const forget = (): void => void tasks.delete(task.id);
    tasks.set(task.id, task);
    task.result.then(forget, forget);
    return task;
  }

  /** `buildArguments` runs inside the task, so that a wrong option fails it and does not throw. */
  function start(
    kind: TransferLabel['kind'],
    { title, tag, signal }: TaskOptions & { signal?: AbortSignal },
    buildArguments: () => object,
    prepare?: Origin['prepare'],
  ): AnyTask {
    const id = `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;
    const label = { id, kind, title, tag };
    return mirror({
      label,
      state: FRESH,
      paused: false,
      signal,
      prepare,
      follow: (show) => follow('transfer.start', { ...buildArguments(), ...label }, show),
    });
  }

  function attach({ state = FRESH, paused = false, outcome, ...label }: Listed): AnyTask {
    return mirror({
      label,
      state,
      paused,
      follow: async (show) => outcome ?? follow('transfer.watch', { id: label.id }, show),
    });
  }

  async function readOutcome(message: Message): Promise<TransferOutcome> {
    const outcome =
      'sealed' in message
        ? await channel.call<Outcome>('transfer.unseal', { sealed: message.sealed })
        : message.outcome;
    const ending =
      'result' in outcome
        ? { status: 'done', result: toResult(message, outcome.result) }
        : { status: statusAfter(outcome.failure), error: toError(message, outcome.failure) };
    return { ...labelOf(message), ...ending } as TransferOutcome;
  }

  return {
    download(url, given) {
      // Copied, so that options which are left out fail the task as an empty object does.
      const options = { ...given };
      // Asked first, so that a refusal does not come after the whole transfer.
      const ask = (signal: AbortSignal): Promise<void> =>
        requirePermission(channel, 'writeSharedStorage', signal);
      const build = (): object => ({ ...downloadArguments(options), url: String(url) });
      const prepare = 'media' in options && options.media ? ask : undefined;
      return start('download', options, build, prepare) as AndroidDownloadTask;
    },
    upload(source, url, given) {
      const options = { ...given };
      const build = (): object => ({ ...toArguments('upload', options), source, url: String(url) });
      return start('upload', options, build) as UploadTask;
    },
    async listTransfers() {
      // A task that ends while the list is on its way is still the one to give.
      const before = new Map(tasks);
      const listed = await channel.call<Listed[]>('transfer.list', { mirrored: [...before.keys()] });
      const found = listed.map((item) => tasks.get(item.id) ?? before.get(item.id) ?? attach(item));
      return found as (AndroidDownloadTask | UploadTask)[];
    },
    onTransferEnded: (handle, options) =>
      mailbox.subscribe({ ...options, read: (_, message) => readOutcome(message), handle }),
  };
}
