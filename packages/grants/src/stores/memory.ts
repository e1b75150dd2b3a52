import { type GrantQuery, type GrantRecord, type GrantStore, sourcesOf, subjectOf } from '../store.ts';
import { uriAndAncestors } from '../uri.ts';

const holderKey = (to: string, uri = ''): string => `holder\0${to}\0${uri}`;

function indexKeysOf(record: GrantRecord): string[] {
  return [
    holderKey(record.to),
    holderKey(record.to, record.uri),
    ...uriAndAncestors(record.uri).map((uri) => `subtree\0${uri}`),
    ...sourcesOf(record).map((id) => `source\0${id}`),
    ...(record.session === undefined ? [] : [`session\0${record.session}`]),
    ...(record.sweepAt === undefined ? [] : ['due']),
  ];
}

/** A store in this process's memory. Pass one to several `Grants` objects to let them share it. */
export function createMemoryStore(): GrantStore {
  const records = new Map<string, GrantRecord>();
  // Most keys have one record, and a Set for each of those would triple the memory.
  const index = new Map<string, GrantRecord | Set<GrantRecord>>();
  const leases = new Map<string, number>();

  function add(record: GrantRecord): void {
    records.set(record.id, record);
    for (const key of indexKeysOf(record)) {
      const entry = index.get(key);
      if (entry instanceof Set) entry.add(record);
      else index.set(key, entry ? new Set([entry, record]) : record);
    }
  }

  function remove(record: GrantRecord): void {
    records.delete(record.id);
    for (const key of indexKeysOf(record)) {
      const entry = index.get(key);
      if (entry instanceof Set && entry.size > 1) entry.delete(record);
      else index.delete(key);
    }
  }

  function under(key: string): GrantRecord[] {
    const entry = index.get(key) ?? new Set();
    return entry instanceof Set ? [...entry] : [entry];
  }

  function find(query: GrantQuery): GrantRecord[] {
    switch (query.by) {
      case 'all':
        return [...records.values()];
      case 'id':
        return [records.get(query.id)].filter((record) => record !== undefined);
      case 'holder':
        return (query.uris ?? ['']).flatMap((uri) => under(holderKey(query.to, uri)));
      case 'subtree':
        return under(`subtree\0${query.uri}`);
      case 'source':
        return under(`source\0${query.id}`);
      case 'session':
        return under(`session\0${query.session}`);
      case 'due':
        return under('due')
          .filter(({ sweepAt = 0 }) => sweepAt <= query.at)
          .slice(0, query.limit);
    }
  }

  return {
    find: async (query) => find(query),
    async commit(changes) {
      if (changes.some((change) => records.get(subjectOf(change).id)?.revision !== change.before?.revision)) {
        return false;
      }
      for (const change of changes) {
        const stored = records.get(subjectOf(change).id);
        if (stored) remove(stored);
        if (change.after) add(change.after);
      }
      return true;
    },
    getLease: async (session) => leases.get(session),
    async setLease(session, until) {
      if (until === undefined) leases.delete(session);
      else leases.set(session, until);
    },
    findLapsedSessions: async (at) => [...leases].filter(([, until]) => until <= at).map(([id]) => id),
  };
}
