import type { Access } from './access.ts';
import { CONFLICT, type Context, untilCommitted, withTranslatedErrors } from './context.ts';
import { GrantError, storeFailure } from './errors.ts';
import {
  type AccessRequest,
  type Grant,
  type GrantEvent,
  type GrantFilter,
  type GrantRequest,
  toGrant,
} from './grant.ts';
import { assertGrantRequest, grant } from './granting.ts';
import { findChains, findRecords, maskInForce, revise } from './holdings.ts';
import { type LockOptions, withLock } from './locking.ts';
import { type PersistRequest, release, take } from './persisting.ts';
import { removeSession, revoke, sweep } from './revoking.ts';
import { type GrantScope, openScope } from './scope.ts';
import { createPrivateSession, createSession } from './session.ts';
import type { GrantNotes, GrantStore } from './store.ts';
import { createMemoryStore } from './stores/memory.ts';
import { createTurns } from './turns.ts';
import { use } from './using.ts';
import { assertCount, assertDuration, assertFields, assertName, copyNotes } from './validation.ts';

/** Options of `createGrants`. */
export interface GrantsOptions {
  /** Where grants are kept. Default: in memory, for this object alone. */
  store?: GrantStore;
  /** The clock, in epoch milliseconds. Default: `Date.now`. */
  now?: () => number;
  /** How many persisted grants one recipient may keep. Default: 512, as on Android. */
  maxPersisted?: number;
  /** How long other processes honour this one's temporary grants and locks after it was killed. Default: 5,000. */
  leaseMs?: number;
}

/** Who may do what to which URI, until when. */
export interface Grants {
  /** Grants access until it is revoked, expires, or this object is closed or its process ends. */
  grant(request: GrantRequest): Promise<Grant>;
  /** Whether the request is allowed now. Never rejects: a bad URI or a failing store gives false. */
  check(request: AccessRequest): Promise<boolean>;
  /** Like `check`, and atomically spends one use where there is a limit. */
  use(request: AccessRequest): Promise<boolean>;
  /**
   * Ends `access` (by default all) in the grants that the filter picks, and in all that was passed on from
   * them. Gives the number of picked grants that lost something.
   */
  revoke(filter: GrantFilter & { access?: Access }): Promise<number>;
  /** The grants that have not ended, oldest first. Used-up ones are included, with `usesLeft` 0. */
  list(filter?: GrantFilter): Promise<Grant[]>;
  /** Opens a scope whose grants end when it is closed. */
  openScope(): GrantScope;
  /** Keeps a `persistable` grant across restarts. */
  take(request: PersistRequest): Promise<void>;
  /** Undoes `take`. */
  release(request: PersistRequest): Promise<void>;
  /**
   * Atomically replaces a grant's notes. `update` may run more than once, and gives undefined to leave
   * them. Resolves to whether they were replaced, which for a grant that is gone they are not.
   */
  updateNotes(id: string, update: (notes: GrantNotes) => GrantNotes | undefined): Promise<boolean>;
  /**
   * Runs `task` while nobody else on the store, in any process, holds the lock called `name`. `lost` aborts if
   * the lock could not be renewed. A task that asks for its own lock again waits for ever.
   */
  withLock<T>(name: string, task: (lost: AbortSignal) => Promise<T>, options?: LockOptions): Promise<T>;
  /** Removes expired records and gives their number. Granting also does it, at most once a minute. */
  sweep(): Promise<number>;
  /** Calls `listener` for each event, until the returned function is called. */
  onEvent(listener: (event: GrantEvent) => void): () => void;
  /** Ends this object's temporary grants. The store's database or client stays open. */
  close(): Promise<void>;
}

const SWEEP_INTERVAL_MS = 60_000;

function notify(listener: (event: GrantEvent) => void, event: GrantEvent): void {
  try {
    listener(event);
  } catch (error) {
    // As with EventTarget: the fault surfaces, and the operation that was reported still completes.
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Creates the keeper of grants. Objects that share a store, in any process, see each other's grants. */
export function createGrants(options: GrantsOptions = {}): Grants {
  assertFields('createGrants', options, ['store', 'now', 'maxPersisted', 'leaseMs']);
  const { now = Date.now, maxPersisted = 512, leaseMs = 5000 } = options;
  assertCount('maxPersisted', maxPersisted);
  assertDuration('leaseMs', leaseMs);
  if (options.store !== undefined && typeof options.store?.find !== 'function') {
    throw new GrantError('INVALID_ARGUMENT', 'store is not a GrantStore. Is an await missing?');
  }
  const store = withTranslatedErrors(options.store ?? createMemoryStore());
  const session = options.store ? createSession(store, now, leaseMs) : createPrivateSession();
  const listeners = new Set<(event: GrantEvent) => void>();
  const emit: Context['emit'] = (describe) => {
    if (listeners.size === 0) return;
    const event = describe();
    for (const listener of [...listeners]) notify(listener, event);
  };
  const context: Context = { store, session, now, maxPersisted, leaseMs, emit };
  const inTurn = createTurns();
  const running = new Set<Promise<unknown>>();
  let sweptAt = Number.NEGATIVE_INFINITY;
  let closing: Promise<void> | undefined;

  /** Runs an operation that `close` will wait for. */
  async function whileOpen<T>(operation: () => Promise<T>): Promise<T> {
    if (closing) throw new GrantError('CLOSED', 'These grants are closed. Call createGrants() again.');
    const result = operation();
    running.add(result);
    try {
      return await result;
    } finally {
      running.delete(result);
    }
  }

  async function decide(request: AccessRequest, isAllowed: () => Promise<boolean>): Promise<boolean> {
    try {
      if (await whileOpen(isAllowed)) return true;
      emit(() => ({ type: 'denied', request }));
    } catch (cause) {
      emit(() => ({ type: 'denied', request, error: storeFailure(cause) }));
    }
    return false;
  }

  /** Only granting makes a store grow, so sweeping then needs no timer. A failed sweep is made up later. */
  function sweepIfDue(): void {
    if (now() - sweptAt < SWEEP_INTERVAL_MS) return;
    sweptAt = now();
    grants.sweep().catch(() => {});
  }

  const grants: Grants = {
    async grant(request) {
      assertGrantRequest(request);
      const granted = await whileOpen(() => inTurn(`to ${request.to}`, () => grant(context, request)));
      sweepIfDue();
      return granted;
    },
    check: (request) => decide(request, async () => (await findChains(context, request)) !== undefined),
    use: (request) =>
      decide(request, () => use(context, request, (task) => inTurn(`to ${request.who}`, task))),
    revoke: (filter) => whileOpen(() => revoke(context, filter)),
    list: (filter = {}) =>
      whileOpen(async () => {
        assertFields('list', filter, ['id', 'to', 'uri']);
        const found: Grant[] = [];
        for (const record of await findRecords(context, filter)) {
          const mask = await maskInForce(context, record);
          if (mask) found.push(toGrant(record, mask));
        }
        return found.sort((a, b) => a.createdAt - b.createdAt);
      }),
    openScope: () => openScope(context, grants.grant),
    take: (request) => whileOpen(() => inTurn(`to ${request?.who}`, () => take(context, request))),
    release: (request) => whileOpen(() => release(context, request)),
    updateNotes: (id, update) =>
      whileOpen(() => inTurn(`id ${id}`, () => untilCommitted(() => replaceNotes(context, id, update)))),
    async withLock(name, task, lockOptions = {}) {
      // `close` does not wait for the task, which is the caller's and may be long.
      await whileOpen(async () => assertName('name', name));
      return withLock(context, name, task, lockOptions);
    },
    sweep: () => whileOpen(() => sweep(context)),
    onEvent(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    close() {
      closing ??= Promise.allSettled(running).then(async () => {
        if (await session.end()) await removeSession(context, session.id);
      });
      return closing;
    },
  };
  return grants;
}

async function replaceNotes(
  context: Context,
  id: string,
  update: (notes: GrantNotes) => GrantNotes | undefined,
): Promise<boolean | typeof CONFLICT> {
  const [record] = await findRecords(context, { id: String(id) });
  const notes = record && update(toGrant(record).notes);
  if (record === undefined || notes === undefined) return false;
  return (await context.store.commit([revise(record, { notes: copyNotes(notes) })])) || CONFLICT;
}
