import type { Android, PickRequest, Received } from '@fileferry/android';
import { messageOf } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import { hrefOf } from '../../web/shell/route.ts';
import type { Files } from './files.ts';
import type { Notify } from './notify.ts';
import type { Storage } from './storage.ts';

/** The pick that another app is waiting for, if any. */
export interface Incoming extends Live<PickRequest | undefined> {
  /** Returns to that app with a file, or without one. */
  answer(uri?: string): Promise<void>;
}

interface IncomingOptions {
  android: Android;
  storage: Storage;
  files: Files;
  notify: Notify;
}

/** Saves what other apps share in Inbox, and holds their picks for the person to answer. */
export function openIncoming({ android, storage, files, notify }: IncomingOptions): Incoming {
  const inbox = storage.uriOf('inbox');
  let pick: PickRequest | undefined;
  const live = createLive(() => pick);

  function show(next: PickRequest | undefined): void {
    pick = next;
    live.changed();
  }

  async function receive(received: Received): Promise<void> {
    if (received.kind === 'pick') {
      await pick?.cancel().catch(() => {});
      return show(received);
    }
    const save = (name: string, make: (path: string) => Promise<unknown>): Promise<void> =>
      files.add(inbox, name, make).then(
        ({ displayName }) => notify(`Received ${displayName}.`),
        (error) => notify(`${name} could not be saved. ${messageOf(error)}`, 'alert'),
      );
    location.assign(hrefOf('files', inbox));
    for (const { uri, name = 'file' } of received.files) await save(name, (path) => android.copy(uri, path));
    for (const { error } of received.failures) notify(`A file could not be read. ${error.message}`, 'alert');
    if (received.kind !== 'share' || !received.text) return;
    const { subject = 'Shared text', text } = received;
    await save(`${subject}.txt`, (path) => android.writeText(path, text));
  }

  android.onReceive(receive, { onError: (error) => notify(messageOf(error), 'alert') });
  return {
    ...live,
    async answer(uri) {
      const asked = pick;
      show(undefined);
      await (uri ? asked?.respond(uri) : asked?.cancel());
    },
  };
}
