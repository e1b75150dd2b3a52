import { AndroidError, type AndroidErrorCode } from './errors.ts';
import type { Transport } from './transport.ts';

interface CallOptions<Update> {
  signal?: AbortSignal | undefined;
  /** Gets what the method sends through `Call.progress`. If it throws, the call is cancelled and fails with that. */
  onUpdate?: ((update: Update) => void) | undefined;
}

/** A transport in terms of values: parsed replies, thrown errors, cancellation and progress. */
export interface Channel {
  /** An aborted call rejects with the signal's reason, once the core has stopped and cleaned up. */
  call<Result = void, Update = never>(
    method: string,
    args?: object,
    options?: CallOptions<Update>,
  ): Promise<Result>;
  /** Listens to one of the core's events until the returned function is called. */
  on<Payload>(event: string, listener: (payload: Payload) => void): () => void;
}

interface Reply {
  value?: unknown;
  error?: { code: AndroidErrorCode; message: string };
}

/** What an aborted call rejects with. React Native's signals carry no reason. */
export function reasonOf(signal: AbortSignal): unknown {
  return signal.reason ?? new AndroidError('CANCELLED', 'The call was aborted.');
}

/** Wraps a host's transport. */
export function createChannel(transport: Transport): Channel {
  // The core outlives a reloaded page, and may serve several clients, so a counter alone could repeat an id.
  const idPrefix = Math.random().toString(36).slice(2);
  let lastId = 0;

  async function send<Result>(method: string, args: object): Promise<Result> {
    let reply: Reply;
    try {
      reply = JSON.parse(await transport.call(method, JSON.stringify(args)));
    } catch (cause) {
      if (cause instanceof AndroidError) throw cause;
      throw new AndroidError('INTERNAL', `The host could not carry "${method}": ${cause}`, { cause });
    }
    if (reply.error) throw new AndroidError(reply.error.code, reply.error.message);
    return reply.value as Result;
  }

  function on<Payload>(event: string, listener: (payload: Payload) => void): () => void {
    return transport.subscribe((name, json) => {
      if (name === event) listener(JSON.parse(json));
    });
  }

  async function call<Result, Update>(
    method: string,
    args: object = {},
    { signal, onUpdate }: CallOptions<Update> = {},
  ): Promise<Result> {
    if (signal?.aborted) throw reasonOf(signal);
    if (!signal && !onUpdate) return send(method, args);

    const callId = `${idPrefix}-${++lastId}`;
    // If the cancellation cannot be carried, the call it was meant for fails the same way.
    const cancel = (): void => void send('cancel', { id: callId }).catch(() => {});
    let listenerFailure: { error: unknown } | undefined;
    const stopListening =
      onUpdate &&
      on<{ callId: string; update: Update }>('progress', (event) => {
        if (event.callId !== callId || listenerFailure) return;
        try {
          onUpdate(event.update);
        } catch (error) {
          listenerFailure = { error };
          cancel();
        }
      });
    signal?.addEventListener('abort', cancel);
    try {
      const result = await send<Result>(method, { ...args, callId });
      if (listenerFailure) throw listenerFailure.error;
      return result;
    } catch (error) {
      if (listenerFailure) throw listenerFailure.error;
      throw signal?.aborted ? reasonOf(signal) : error;
    } finally {
      signal?.removeEventListener('abort', cancel);
      stopListening?.();
    }
  }

  return { call, on };
}
