import type { Key } from '../key.ts';
import { type Entry, nextEntry, PENDING, REFUSED, WAITING } from './entries.ts';
import { keysIn, parentsOf, referrersOf } from './references.ts';
import type { Change, Scope } from './store.ts';

// A write that must follow another item's steps aside, and names that item in `awaits` as `<repository>:<key>`.
// Whenever a write of that item ends, it is queued again, with an empty `awaits`, and judged afresh.

const nameOf = (repository: number, key: Key): string => `${repository}:${JSON.stringify(key)}`;

async function awaitedBy({ sql }: Scope, repository: number, key: Key): Promise<string | undefined> {
  const query = `SELECT awaits FROM fileferry_outbox WHERE repository = ? AND key = ? AND +refused = ${WAITING}`;
  return (await sql.get<{ awaits: string }>(`${query} LIMIT 1`, [repository, key]))?.awaits;
}

function parseName(name: string): [repository: number, key: Key] {
  const colon = name.indexOf(':');
  return [Number(name.slice(0, colon)), JSON.parse(name.slice(colon + 1))];
}

/** Items that refer to each other cannot all wait. */
async function leadsBackTo(scope: Scope, start: string, own: string): Promise<boolean> {
  const seen = new Set<string>();
  for (let name: string | undefined = start; name && !seen.has(name); ) {
    if (name === own) return true;
    seen.add(name);
    name = await awaitedBy(scope, ...parseName(name));
  }
  return false;
}

/** A put follows the creation of its parents. */
async function parentsToFollow(change: Change, entry: Entry): Promise<string[]> {
  const names = [];
  for (const { repository, key } of await parentsOf(change, entry.data)) {
    const writes = await change.sql.all<{ seq: number; creates: number; deletes: number }>(
      `SELECT seq, base IS NULL AS creates, data IS NULL AS deletes FROM fileferry_outbox
        WHERE repository = ? AND key = ? ORDER BY seq`,
      [repository, key],
    );
    const isMissing = writes[0]?.creates || writes.some(({ seq, deletes }) => deletes && seq < entry.seq);
    if (isMissing) names.push(nameOf(repository, key));
  }
  return names;
}

/** A deletion follows earlier writes of its children, or a cascade would take one that was moved away. */
async function childrenToFollow(change: Change, entry: Entry): Promise<string[]> {
  return (await referrersOf(change, entry.key))
    .filter(({ seq }) => seq < entry.seq)
    .filter(({ refused, data, fields }) => refused !== REFUSED || !keysIn(data, fields).includes(entry.key))
    .map(({ repository, key }) => nameOf(repository, key));
}

async function mustAwait(change: Change, entry: Entry): Promise<string | undefined> {
  const anyWaits = `SELECT 1 FROM fileferry_outbox WHERE repository = ? AND refused = ${WAITING} LIMIT 1`;
  const earlier =
    (await change.sql.get(anyWaits, [change.id])) && (await awaitedBy(change, change.id, entry.key));
  if (earlier) return earlier;
  for (const name of await (entry.data === null ? childrenToFollow : parentsToFollow)(change, entry)) {
    if (!(await leadsBackTo(change, name, nameOf(change.id, entry.key)))) return name;
  }
  return undefined;
}

/** The first entry that may be sent now. Those before it, which must follow others, are set aside. */
export async function nextSendable(change: Change): Promise<Entry | undefined> {
  for (;;) {
    const entry = await nextEntry(change);
    const awaits = entry && (await mustAwait(change, entry));
    if (!entry || !awaits) return entry;
    const [repository, key] = parseName(awaits);
    await change.sql.run(
      `UPDATE fileferry_outbox SET refused = ${WAITING}, awaits = ?,
        error = (SELECT ? || name || '".' FROM fileferry_repositories WHERE id = ?) WHERE seq = ?`,
      [awaits, `It waits for the write of ${JSON.stringify(key)} in "`, repository, entry.seq],
    );
  }
}

/** Queues again the writes that wait for one item of this repository, or for any. */
export async function release(change: Change, key?: Key): Promise<void> {
  const range =
    key === undefined ? [`${change.id}:`, `${change.id};`] : Array(2).fill(nameOf(change.id, key));
  const waiting = await change.sql.all<{ repository: number }>(
    'SELECT repository FROM fileferry_outbox WHERE awaits BETWEEN ? AND ?',
    range,
  );
  if (waiting.length === 0) return;
  for (const { repository } of waiting) await change.edit(repository);
  await change.sql.run(
    `UPDATE fileferry_outbox SET refused = ${PENDING}, awaits = '', error = NULL WHERE awaits BETWEEN ? AND ?`,
    range,
  );
}

/** The repositories, this one included, that have to send for this one's waiting writes to go out. */
export async function repositoriesAwaited({ sql, id }: Scope): Promise<{ id: number; name: string }[]> {
  const writes = await sql.all<{ repository: number; awaits: string }>(
    `SELECT repository, awaits FROM fileferry_outbox WHERE awaits >= '' AND +refused != ${REFUSED}`,
  );
  if (!writes.some(({ repository }) => repository === id)) return [];
  const reached = new Set([id]);
  for (const from of reached) {
    for (const { repository, awaits } of writes) {
      if (repository === from && awaits) reached.add(parseName(awaits)[0]);
    }
  }
  return sql.all(
    `SELECT id, name FROM fileferry_repositories WHERE id IN (${[...reached]}) AND EXISTS
      (SELECT 1 FROM fileferry_outbox WHERE repository = fileferry_repositories.id AND refused = ${PENDING})`,
  );
}
