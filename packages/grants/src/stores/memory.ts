import { type GrantQuery, type GrantRecord, type GrantStore, sourcesOf, subjectOf } from '../store.ts';
import { uriAndAncestors } from '../uri.ts';
import { createHolderIndex } from './holder-index.ts';
import { addTo, type RecordIndex, removeFrom, under } from './record-index.ts';

const minuteOf = (time: number): number => Math.floor(time / 60_000);

/** A store in this process's memory. Pass one to several `Grants` objects to let them share it. */
export function createMemoryStore(): GrantStore {
  const records = new Map<string, GrantRecord>();
  const byHolder = createHolderIndex();
  const bySubtree: RecordIndex<string> = new Map();
  const bySource: RecordIndex<string> = new Map();
  const bySession: RecordIndex<string> = new Map();
  const bySweepMinute: RecordIndex<number> = new Map();
  const leases = new Map<string, number>();

  function updateIndexes(record: GrantRecord, update: typeof addTo): void {
    for (const uri of uriAndAncestors(record.uri)) update(bySubtree, uri, record);
    for (const id of sourcesOf(record)) update(bySource, id, record);
    if (record.session !== undefined) update(bySession, record.session, record);
    if (record.sweepAt !== undefined) update(bySweepMinute, minuteOf(record.sweepAt), record);
  }

  function add(original: GrantRecord): void {
    // Text that a caller joined or sliced points at its parts, which takes more memory and is slower to compare.
    const record: GrantRecord = JSON.parse(JSON.stringify(original));
    records.set(record.id, record);
    byHolder.add(record);
    updateIndexes(record, addTo);
  }

  function remove(record: GrantRecord): void {
    records.delete(record.id);
    byHolder.remove(record);
    updateIndexes(record, removeFrom);
  }

  /** A sweep asks again for each batch, so this must not visit every record that has an expiry. */
  function findDue(at: number, limit: number): GrantRecord[] {
    const found: GrantRecord[] = [];
    const minutes = [...bySweepMinute.keys()].filter((minute) => minute <= minuteOf(at));
    for (const minute of minutes.sort((a, b) => a - b)) {
      for (const record of under(bySweepMinute, minute)) {
        if (found.length === limit) return found;
        if ((record.sweepAt ?? 0) <= at) found.push(record);
      }
    }
    return found;
  }

  function find(query: GrantQuery): GrantRecord[] {
    switch (query.by) {
      case 'all':
        return [...records.values()];
      case 'id':
        return [records.get(query.id)].filter((record) => record !== undefined);
      case 'holder':
        return byHolder.find(query.to, query.uris);
      case 'subtree':
        return [...under(bySubtree, query.uri)];
      case 'source':
        return [...under(bySource, query.id)];
      case 'session':
        return [...under(bySession, query.session)];
      case 'due':
        return findDue(query.at, query.limit);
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
