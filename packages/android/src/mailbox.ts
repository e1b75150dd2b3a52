import type { Channel } from './channel.ts';
import { AndroidError, type AndroidErrorCode } from './errors.ts';

type Claim<Message> =
  | { id: string; message: Message; error?: undefined }
  | { id: string; error: { code: AndroidErrorCode; message: string } };

/** How a subscription reports trouble. */
export interface SubscribeOptions {
  /** Gets what the handler threw, and messages that cannot be read. Default: `console.error`. */
  onError?: (error: unknown) => void;
}

interface Reader<Message, Value> extends SubscribeOptions {
  /** Makes the handler's value. A message that gives none is dropped. */
  read(id: string, message: Message): Promise<Value | undefined>;
  handle(value: Value): unknown;
}

/** The TypeScript end of a native mailbox. */
export interface Mailbox<Message> {
  /** Delivers waiting and new messages in order. Each is removed once its handler has succeeded. */
  subscribe<Value>(reader: Reader<Message, Value>): () => void;
  /** Stores `note` in a message, for the delivery that follows if this one fails. */
  annotate(id: string, note: object): Promise<void>;
}

/** Opens one of the mailboxes of `Mailbox.java`. */
export function openMailbox<Message>(
  channel: Channel,
  box: 'incoming' | 'results' | 'outcomes',
): Mailbox<Message> {
  // Shared by all subscriptions, so that one which replaces another, as in React, keeps the order.
  let turn = Promise.resolve();

  function subscribe<Value>({ read, handle, onError = console.error }: Reader<Message, Value>): () => void {
    let active = true;

    async function finish(id: string, value: Value | undefined): Promise<void> {
      if (value !== undefined) await handle(value);
      await channel.call('mailbox.remove', { box, id });
    }

    async function deliver(claim: Claim<Message>): Promise<void> {
      if (claim.error) throw new AndroidError(claim.error.code, claim.error.message);
      const value = active ? await read(claim.id, claim.message) : undefined;
      if (!active) return channel.call('mailbox.release', { box, id: claim.id });
      // Not awaited: a handler may wait for the user, and must not hold up the next message.
      finish(claim.id, value).catch(onError);
    }

    async function drain(): Promise<void> {
      while (active) {
        const claim = await channel.call<Claim<Message> | undefined>('mailbox.claim', { box });
        if (!claim) return;
        await deliver(claim).catch(onError);
      }
    }

    function wake(): void {
      const drained = turn.then(drain);
      turn = drained.catch(() => {});
      drained.catch(onError);
    }

    const stopListening = channel.on<{ box: string }>('mailbox', (event) => event.box === box && wake());
    wake();
    return () => {
      active = false;
      stopListening();
    };
  }

  return { subscribe, annotate: (id, note) => channel.call('mailbox.annotate', { box, id, note }) };
}
