import { Action, Category, Extra } from '../constants.ts';
import { IntentError, requireText } from '../errors.ts';
import type { IntentFilter } from '../filters/filter.ts';
import { resolveIntent } from '../filters/resolve.ts';
import { requireFilter } from '../filters/validate.ts';
import { compact, type Intent, requireIntent } from '../intent.ts';
import { type GrantsPort, grantUris, withExtrasInClipData } from './grant-uris.ts';
import { untilAborted } from './until-aborted.ts';

/** Something that handles intents: a plug-in, a window, a test double. */
export interface Receiver {
  /** The name under which it gets grants, and which an intent's `package` selects. */
  id: string;
  /** For the chooser to show. */
  label?: string;
  /** The `DEFAULT` category is implied. */
  filters: readonly IntentFilter[];
  /** Has access to the intent's URIs until it returns or `signal` aborts. May return a `pickResult`. */
  handle(
    intent: Intent,
    context: { from: string; signal: AbortSignal },
  ): Promise<Intent | undefined> | Promise<void> | Intent | void;
}

/** What a dispatcher works with. */
export interface DispatcherOptions {
  grants: GrantsPort;
  /** Who owns an authority, and so may give access to its URIs. Anyone else can only pass on what it holds. */
  ownerOf(authority: string): string | undefined;
  /** Picks one of several receivers, or none to cancel. A `chooserIntent` always asks. */
  choose(
    receivers: Receiver[],
    context: { intent: Intent; from: string; title: string | undefined; signal: AbortSignal },
  ): Promise<Receiver | undefined> | Receiver | undefined;
  /** Looks up the type of a `content://` data URI for an intent that has none. */
  getType?(uri: string, from: string): Promise<string | undefined> | string | undefined;
}

/** An intent that was handled. */
export interface Delivery {
  /** The id of the receiver. */
  receiver: string;
  /** What it returned. The sender has access to the URIs in it until `close`. */
  result: Intent | undefined;
  close(): Promise<void>;
}

/** Delivers intents within one program, with the grants that Android would give. */
export interface Dispatcher {
  /**
   * Adds a receiver. The function that it returns removes it and aborts what it is handling.
   *
   * @throws {IntentError} `DUPLICATE_RECEIVER` or `INVALID_FILTER`.
   */
  register(receiver: Receiver): () => void;
  /** The receivers that could handle an intent, best first. It must carry its `type`; none is looked up. */
  resolve(intent: Intent): Receiver[];
  /**
   * Hands an intent from `from` to one receiver and waits for it. Gives undefined if the chooser cancels.
   *
   * @throws {IntentError} `NO_RECEIVER`, `DENIED` or `FILE_URI_EXPOSED`; or what the receiver threw.
   */
  dispatch(intent: Intent, options: { from: string; signal?: AbortSignal }): Promise<Delivery | undefined>;
}

interface Registration {
  receiver: Receiver;
  filters: IntentFilter[];
  running: Set<AbortController>;
}

/** Creates a dispatcher for a host without Android. */
export function createDispatcher(options: DispatcherOptions): Dispatcher {
  const { grants, ownerOf, choose, getType } = options;
  const registrations = new Map<string, Registration>();

  function resolve(intent: Intent): Receiver[] {
    const target = unwrap(intent);
    const eligible = [...registrations.values()].filter(
      ({ receiver }) => (target.package ?? receiver.id) === receiver.id,
    );
    return resolveIntent(eligible, target).map(({ receiver }) => receiver);
  }

  async function withType(intent: Intent, from: string): Promise<Intent> {
    if (intent.type || !intent.data?.startsWith('content:')) return intent;
    return compact({ ...intent, type: await getType?.(intent.data, from) });
  }

  async function route(
    sent: Intent,
    from: string,
    signal: AbortSignal,
  ): Promise<[Receiver | undefined, Intent]> {
    const intent = await withType(withExtrasInClipData(unwrap(sent)), from);
    const receivers = resolve(intent);
    if (receivers.length === 0) throw noReceiverFor(intent);
    const isChooser = sent.action === Action.CHOOSER;
    if (receivers.length === 1 && !isChooser) return [receivers[0], intent];
    const title = isChooser ? sent.extras?.[Extra.TITLE] : undefined;
    const context = { intent, from, title: typeof title === 'string' ? title : undefined, signal };
    const chosen = await choose([...receivers], context);
    if (!chosen || receivers.some(({ id }) => id === chosen.id)) return [chosen, intent];
    throw new IntentError(
      'NO_RECEIVER',
      'choose must return one of the receivers that it was given, or undefined.',
    );
  }

  async function deliver(
    intent: Intent,
    from: string,
    receiver: Receiver,
    signal: AbortSignal,
  ): Promise<Delivery> {
    const lent = await grantUris(intent, { from, to: receiver.id, grants, ownerOf });
    try {
      const answer = await untilAborted(signal, () => receiver.handle(intent, { from, signal }));
      const result = answer && typeof answer === 'object' ? copyOf(answer) : undefined;
      const returned = result && (await grantUris(result, { from: receiver.id, to: from, grants, ownerOf }));
      return { receiver: receiver.id, result, close: async () => void (await returned?.close()) };
    } finally {
      await lent.close();
    }
  }

  return {
    resolve,

    register(receiver) {
      const { id } = receiver;
      requireText("A receiver's id", id);
      // Checked now, or one receiver's bad filter would fail every other's intents.
      receiver.filters.forEach(requireFilter);
      if (registrations.has(id)) {
        throw new IntentError(
          'DUPLICATE_RECEIVER',
          `${JSON.stringify(id)} is registered already. Remove it first.`,
        );
      }
      const registration = {
        receiver,
        filters: receiver.filters.map(withDefaultCategory),
        running: new Set<AbortController>(),
      };
      registrations.set(id, registration);
      return () => {
        if (registrations.get(id) !== registration) return;
        registrations.delete(id);
        for (const controller of registration.running) controller.abort(removed(id));
      };
    },

    async dispatch(sent, { from, signal }) {
      requireIntent(sent);
      // An unnamed sender would pass for the owner of every authority that has none.
      requireText('The sender, "from",', from);
      const controller = new AbortController();
      const abort = (): void => controller.abort(signal?.reason);
      if (signal?.aborted) abort();
      signal?.addEventListener('abort', abort);
      let registration: Registration | undefined;
      try {
        const [receiver, intent] = await untilAborted(controller.signal, () =>
          route(copyOf(sent), from, controller.signal),
        );
        if (!receiver) return undefined;
        registration = registrations.get(receiver.id);
        if (!registration) throw removed(receiver.id);
        registration.running.add(controller);
        return await deliver(intent, from, registration.receiver, controller.signal);
      } finally {
        registration?.running.delete(controller);
        signal?.removeEventListener('abort', abort);
      }
    },
  };
}

function withDefaultCategory(filter: IntentFilter): IntentFilter {
  return { ...filter, categories: [...(filter.categories ?? []), Category.DEFAULT] };
}

/** Neither side can change an intent after it was checked. */
function copyOf(intent: Intent): Intent {
  return JSON.parse(JSON.stringify(intent));
}

function unwrap(intent: Intent): Intent {
  if (intent.action !== Action.CHOOSER) return intent;
  const extra = intent.extras?.[Extra.INTENT];
  if (extra && typeof extra === 'object' && 'intent' in extra) return unwrap(extra.intent);
  throw new IntentError(
    'INVALID_INTENT',
    'The chooser holds no intent. Build it with chooserIntent(intent).',
  );
}

function noReceiverFor({ action, type, data, package: id }: Intent): IntentError {
  const wanted = JSON.stringify({ action, type, data, package: id });
  return new IntentError('NO_RECEIVER', `No receiver handles ${wanted}. Register one with a filter for it.`);
}

function removed(id: string): IntentError {
  return new IntentError('NO_RECEIVER', `The receiver ${JSON.stringify(id)} was removed. Dispatch again.`);
}
