import { GrantError, storeFailure } from './errors.ts';
import type { GrantEvent } from './grant.ts';
import type { Session } from './session.ts';
import type { GrantStore } from './store.ts';

/** What every operation of one `Grants` object works with. */
export interface Context {
  store: GrantStore;
  session: Session;
  now(): number;
  maxPersisted: number;
  leaseMs: number;
  /** The event is only built when somebody listens. */
  emit(event: () => GrantEvent): void;
}

/** What an attempt gives when its commit lost a race. */
export const CONFLICT = Symbol('conflict');

const MAX_ATTEMPTS = 1000;

/** Repeats a read-decide-commit step until it wins. Each loss is another's win, so the whole moves on. */
export async function untilCommitted<T>(attempt: () => Promise<T | typeof CONFLICT>): Promise<T> {
  for (let count = 0; count < MAX_ATTEMPTS; count++) {
    const result = await attempt();
    if (result !== CONFLICT) return result;
  }
  throw new GrantError('STORAGE_FAILED', `The grant store refused ${MAX_ATTEMPTS} commits in a row.`);
}

/** `store`, rejecting only with `GrantError`. */
export function withTranslatedErrors(store: GrantStore): GrantStore {
  const fail = (cause: unknown): never => {
    throw storeFailure(cause);
  };
  return {
    find: (query) => store.find(query).catch(fail),
    commit: (changes) => store.commit(changes).catch(fail),
    getLease: (session) => store.getLease(session).catch(fail),
    setLease: (session, until) => store.setLease(session, until).catch(fail),
    findLapsedSessions: (at) => store.findLapsedSessions(at).catch(fail),
  };
}
