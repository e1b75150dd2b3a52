import type { Android, TransferOutcome, UploadTask } from '@fileferry/android';
import { Refusal } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Entry } from '../../core/state.ts';
import { isWebAddress } from '../../core/web-address.ts';
import type { Notify } from './notify.ts';
import { askForNotifications, describeWait } from './waiting.ts';

/** A file on its way to an upload box. */
interface Upload {
  id: string;
  name: string;
  bytes: number;
  total: number | undefined;
  waiting: string | undefined;
  cancel(): void;
}

/** The uploads under way. Each goes on when the app is left or ended. */
export interface Uploads extends Live<Upload[]> {
  /** Sends a file to the link of an upload box, such as `fileferry share --write` prints. */
  start(file: Entry, link: string): Promise<void>;
  record(outcome: TransferOutcome & { kind: 'upload' }): void;
}

function toUpload({ id, title = 'A file', getSnapshot, cancel }: UploadTask): Upload {
  const now = getSnapshot();
  return {
    id,
    name: title,
    bytes: now.bytes,
    total: now.total,
    waiting: describeWait(now),
    cancel: () => cancel(),
  };
}

/** Takes back the uploads that are still under way. */
export async function openUploads(android: Android, notify: Notify): Promise<Uploads> {
  const tasks = new Set<UploadTask>();
  const told = new Set<string>();
  const live = createLive(() => [...tasks].map(toUpload));

  /** An ending comes from the task and as an outcome, or only in one way if the app was closed or Android refused. */
  function tell(
    { id, title }: Pick<UploadTask, 'id' | 'title'>,
    error?: { code: string; message: string },
  ): void {
    if (told.has(id) || error?.code === 'CANCELLED') return;
    told.add(id);
    if (error) notify(`${title} was not uploaded. ${error.message}`, 'alert');
    else notify(`${title} is uploaded.`);
  }

  async function follow(task: UploadTask): Promise<void> {
    tasks.add(task);
    task.subscribe(live.changed);
    live.changed();
    await task.result.then(
      () => tell(task),
      (error) => tell(task, error),
    );
    tasks.delete(task);
    live.changed();
  }

  for (const task of await android.listTransfers()) if (task.kind === 'upload') void follow(task);
  return {
    ...live,
    async start({ uri, displayName: name }, link) {
      if (!isWebAddress(link)) throw new Refusal('That is not a link. One starts with http://, for example.');
      await askForNotifications(android);
      void follow(android.upload(uri, link, { format: 'tus', name, title: name, background: true }));
    },
    record: (outcome) => tell(outcome, outcome.status === 'done' ? undefined : outcome.error),
  };
}
