import { type Fields, shownItem, withFields } from '../item-json.ts';
import { asKey, type Key } from '../key.ts';
import { readAlias } from './aliases.ts';
import { type Change, findId, type State } from './store.ts';

/** An unsent write of a repository whose `fields` refer to the items of another. */
export interface Referrer {
  repository: number;
  fields: string[];
  seq: number;
  key: Key;
  data: string | null;
  base: string | null;
  refused: number;
}

/** The keys in some fields of a stored item. Each field holds a key or a list of them. */
export function keysIn(data: string | null, fields: readonly string[]): Key[] {
  const item = data === null ? {} : shownItem(data);
  return fields.flatMap((field) => [item[field]].flat().flatMap((value) => asKey(value) ?? []));
}

/** A stored item with the keys in some fields replaced. */
export function replaceKeys(data: string, fields: readonly string[], moves: ReadonlyMap<Key, Key>): string {
  const item = shownItem(data);
  const replace = (value: unknown): unknown =>
    Array.isArray(value) ? value.map(replace) : (moves.get(asKey(value) ?? '') ?? value);
  const replaced: Fields = Object.fromEntries(fields.map((field) => [field, replace(item[field])]));
  return withFields(data, replaced);
}

/** The items that a stored item refers to, by field. */
export async function parentsOf(
  { sql, state }: Change,
  data: string | null,
): Promise<{ repository: number; field: string; key: Key }[]> {
  const parents = [];
  for (const [field, name] of Object.entries(state.references ?? {})) {
    const keys = keysIn(data, [field]);
    const repository = keys.length > 0 ? await findId(sql, name) : undefined;
    if (repository !== undefined) parents.push(...keys.map((key) => ({ repository, field, key })));
  }
  return parents;
}

/** A stored item whose references use the keys that the server has given since the app read them. */
export async function withCurrentReferences(change: Change, data: string): Promise<string> {
  let current = data;
  for (const { repository, field, key } of await parentsOf(change, data)) {
    const alias = await readAlias(await change.peek(repository), key);
    if (alias) current = replaceKeys(current, [field], new Map([[key, alias.appKey]]));
  }
  return current;
}

/** The unsent writes, of any repository, that refer to an item or did so on the server. */
export async function referrersOf({ sql, id }: Change, key: Key): Promise<Referrer[]> {
  const all = await sql.all<{ id: number; name: string; state: string }>(
    'SELECT id, name, state FROM fileferry_repositories',
  );
  const name = all.find((each) => each.id === id)?.name;
  const referrers: Referrer[] = [];
  for (const { id: repository, state } of all) {
    const { references = {} } = JSON.parse(state) as State;
    const fields = Object.keys(references).filter((field) => references[field] === name);
    if (fields.length === 0) continue;
    const candidates = await sql.all<Referrer>(
      `SELECT repository, seq, key, data, base, refused FROM fileferry_outbox
        WHERE repository = ?1 AND (instr(data, ?2) OR instr(base, ?2))`,
      [repository, JSON.stringify(String(key)).slice(1, -1)],
    );
    for (const write of candidates) {
      const keys = [...keysIn(write.data, fields), ...keysIn(write.base, fields)];
      if (keys.includes(key)) referrers.push({ ...write, fields });
    }
  }
  return referrers;
}
