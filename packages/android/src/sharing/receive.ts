import { type IntentFile, type MessageFields, pickResult, readIntent } from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { checkingArguments } from '../errors.ts';
import { openMailbox, type SubscribeOptions } from '../mailbox.ts';
import type { ForeignIntent } from './foreign-files.ts';
import { type Inbox, type ReceivedFiles, receiveFiles } from './inbox.ts';
import { type OutgoingFile, toIntentFiles } from './outgoing-file.ts';

/** Text, files or both, from `SEND` or `SEND_MULTIPLE`. */
export interface ReceivedShare extends ReceivedFiles, MessageFields {
  kind: 'share';
  id: string;
  text?: string;
}

/** A file to show, from `VIEW`. For a link, `files` is empty and `link` is set. */
export interface ReceivedView extends ReceivedFiles {
  kind: 'view';
  id: string;
  link?: string;
  /** Whether the sender allows saving back to the URI. */
  writable: boolean;
}

/** Another app waits for the user to pick something in this one. Answer at any time, but once. */
export interface PickRequest {
  kind: 'pick';
  id: string;
  types: string[];
  multiple: boolean;
  /** The asking app's package name, as Android reports it. */
  caller?: string;
  /** Returns to the asking app, which may read the files until its screen closes. */
  respond(files: OutgoingFile | readonly OutgoingFile[], options?: { writable?: boolean }): Promise<void>;
  /** Returns to the asking app with nothing. */
  cancel(): Promise<void>;
}

/** What another app sent or asked for. `id` stays the same if it is delivered again. */
export type Received = ReceivedShare | ReceivedView | PickRequest;

/** How to receive. */
export interface ReceiveOptions extends SubscribeOptions {
  /** Copies each file into `inbox/<id>/` in the app's files before the handler runs. */
  copyToInbox?: boolean;
}

/** Taking content from other apps. */
export interface ReceiveApi {
  /**
   * Calls `handler` once for each intent, also those from before it was added, until the returned function is
   * called. If the handler throws or the app dies before it is done, the intent comes again at the next launch.
   */
  onReceive(handler: (received: Received) => unknown, options?: ReceiveOptions): () => void;
}

interface Message extends ForeignIntent {
  caller?: string;
  note?: Inbox['copies'];
}

/** Any scheme but those that read from this device. */
const LINK = /^(?!content:|file:|android\.resource:)[a-z][a-z\d+.-]*:/i;

function pickAnswers(channel: Channel, id: string): Pick<PickRequest, 'respond' | 'cancel'> {
  return {
    async respond(files, options) {
      const resolved = await toIntentFiles(channel, files);
      const intent = checkingArguments(() => pickResult(resolved, { writable: options?.writable }));
      await channel.call('pick.answer', { id, intent });
    },
    cancel: () => channel.call('pick.answer', { id }),
  };
}

/** The receiving methods over a channel. */
export function createReceiveApi(channel: Channel): ReceiveApi {
  const mailbox = openMailbox<Message>(channel, 'incoming');

  async function read(id: string, message: Message, copyToInbox: boolean): Promise<Received | undefined> {
    async function filesOf(sent: IntentFile[]): Promise<ReceivedFiles> {
      const inbox = copyToInbox && sent.length > 0 ? { id, copies: { ...message.note } } : undefined;
      const received = await receiveFiles(channel, message, sent, inbox);
      if (inbox) await mailbox.annotate(id, inbox.copies);
      return received;
    }

    const incoming = readIntent(message.intent);
    switch (incoming?.kind) {
      case 'text':
        return { ...incoming, kind: 'share', id, files: [], failures: [] };
      case 'files':
        return { ...incoming, kind: 'share', id, ...(await filesOf(incoming.files)) };
      case 'view': {
        const { kind, writable, ...file } = incoming;
        if (LINK.test(file.uri)) return { kind, id, writable, link: file.uri, files: [], failures: [] };
        return { kind, id, writable, ...(await filesOf([file])) };
      }
      case 'pick':
        if (!(await channel.call<boolean>('pick.isWaiting', { id }))) return undefined;
        return { ...incoming, id, caller: message.caller, ...pickAnswers(channel, id) };
      default:
        return undefined;
    }
  }

  return {
    onReceive: (handle, { copyToInbox = false, onError } = {}) =>
      mailbox.subscribe({ read: (id, message) => read(id, message, copyToInbox), handle, onError }),
  };
}
