import type { SqlValue } from '@fileferry/sqlite';
import type { Codec } from '../codec.ts';
import { RepositoryError } from '../errors.ts';
import { isFields } from '../item-json.ts';
import { asKey, type Key, storedKey } from '../key.ts';
import type { Query } from '../query.ts';
import { CURRENT_REFERENCE_SQL, currentKeySql } from './aliases.ts';
import { MAX_VARIABLES, placeholders } from './batches.ts';
import { CASELESS, columnValue, fieldValue, MISSING } from './columns.ts';
import type { Column } from './indexes.ts';

/** SQL with its values. */
export interface Clause {
  text: string;
  params: SqlValue[];
}

/** What a query may refer to. */
export interface Queryable {
  id: number;
  table: string;
  columns: ReadonlyMap<string, Column>;
  references: ReadonlyMap<string, unknown>;
  keyOf: Codec['keyOf'];
}

type SortKey = Column & { descending: boolean };

const COMPARISONS = new Map([
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
]);
const QUERY_PARTS = ['where', 'search', 'orderBy', 'descending', 'limit', 'offset', 'after'];

function refuse(message: string): never {
  throw new RepositoryError('INVALID_QUERY', message);
}

function checkParts(query: unknown): void {
  if (!isFields(query)) refuse('A query must be an object, such as { where: { done: true } }.');
  const unknown = Object.keys(query).find((part) => !QUERY_PARTS.includes(part));
  if (unknown) refuse(`A query has no ${JSON.stringify(unknown)}. Its parts are ${QUERY_PARTS.join(', ')}.`);
}

function column({ columns }: Queryable, field: string): Column {
  return (
    columns.get(field) ?? refuse(`The field ${JSON.stringify(field)} is not indexed. Add it to \`indexes\`.`)
  );
}

function operand({ field }: Column, value: unknown): SqlValue {
  const stored = columnValue(value, field);
  if (stored !== MISSING || value === null) return stored;
  return refuse(`Compare with text, a finite number, a boolean or null, not ${String(value)}.`);
}

/** A screen that shows the children of a draft goes on showing them once the server has given it a key. */
function equality(source: Queryable, on: Column, sign: '=' | '!=', value: unknown): Clause {
  const [parents, key] = [source.references.get(on.field), asKey(value)];
  if (!parents || key === undefined) return { text: `${on.name} ${sign} ?`, params: [operand(on, value)] };
  return {
    text: `${on.name} ${sign} ${CURRENT_REFERENCE_SQL}`,
    params: [String(parents), key, operand(on, value)],
  };
}

function containing(on: Column, text: unknown): Clause {
  if (typeof text !== 'string') refuse(`Search for text, not ${String(text)}.`);
  if (text === '') return { text: '1', params: [] };
  return { text: `${on.name} != ? AND instr(${on.name}, ?)`, params: [MISSING, operand(on, text)] };
}

function comparison(source: Queryable, on: Column, operator: string, value: unknown): Clause {
  const { name } = on;
  if (operator === 'in' && Array.isArray(value)) {
    return {
      text: `${name} IN (${placeholders(value.length)})`,
      params: value.map((each) => operand(on, each)),
    };
  }
  if (operator === 'ne') return equality(source, on, '!=', value);
  if (operator === 'contains') return containing(on, value);
  const sign =
    COMPARISONS.get(operator) ??
    refuse(`Use ne, gt, gte, lt, lte, contains, or in with a list; not ${operator}.`);
  if (sign.startsWith('>')) return { text: `${name} ${sign} ?`, params: [operand(on, value)] };
  // The plus keeps SQLite from taking this for the lower end of the index range, in place of a real one.
  return { text: `${name} ${sign} ? AND +${name} > ?`, params: [operand(on, value), MISSING] };
}

function conditions(source: Queryable, where: unknown = {}): Clause[] {
  if (!isFields(where)) refuse('`where` must be an object of indexed fields, such as { done: true }.');
  return Object.entries(where).flatMap(([field, condition]) => {
    const on = column(source, field);
    if (condition === undefined) return [];
    if (Array.isArray(condition))
      refuse(`To match ${JSON.stringify(field)} against a list, use { in: list }.`);
    const isRange = isFields(condition) && !('toJSON' in condition);
    if (!isRange) return equality(source, on, '=', condition);
    return Object.entries(condition)
      .filter(([, value]) => value !== undefined)
      .map(([operator, value]) => comparison(source, on, operator, value));
  });
}

function searched({ columns }: Queryable, search: unknown): Clause[] {
  if (search === undefined) return [];
  if (typeof search !== 'string') refuse(`Search for text, not ${String(search)}.`);
  const caseless = [...columns.values()].filter(({ field }) => field[0] === CASELESS);
  if (caseless.length === 0) refuse("`search` needs an index such as { field: 'title', ignoreCase: true }.");
  return [...new Set(search.match(/\S+/g))].map((word) => {
    const anyOf = caseless.map((on) => containing(on, word));
    return {
      text: `(${anyOf.map(({ text }) => text).join(' OR ')})`,
      params: anyOf.flatMap(({ params }) => params),
    };
  });
}

function filters<Item>(source: Queryable, { where, search }: Query<Item>): Clause[] {
  return [...conditions(source, where), ...searched(source, search)];
}

/** The sort keys that the query names. */
function sortKeys<Item>(source: Queryable, { orderBy = [], descending }: Query<Item>): SortKey[] {
  return [orderBy].flat().map((sort: unknown) => {
    const { field, descending: own = descending, ...rest } = isFields(sort) ? sort : { field: sort };
    const [unknown] = Object.keys(rest);
    if (unknown)
      refuse(`A sort key has no ${JSON.stringify(unknown)}. To ignore case, say so in \`indexes\`.`);
    return { ...column(source, String(field)), descending: Boolean(own) };
  });
}

function following({ keyOf }: Queryable, sorts: SortKey[], after: unknown): Clause[] {
  if (after === undefined) return [];
  const last = sorts.at(-1);
  if (!last || !keyOf) refuse('`after` needs `orderBy` and items with keys. Use `offset`.');
  const signOf = ({ descending }: SortKey): string => (descending ? '<' : '>');
  const beyond = sorts.reduceRight(
    (tie: Clause, sort): Clause => {
      const [compare, value] = [`${sort.name} ${signOf(sort)}`, fieldValue(after, sort.field)];
      return {
        text: `${compare}= ? AND (${compare} ? OR ${tie.text})`,
        params: [value, value, ...tie.params],
      };
    },
    { text: `key ${signOf(last)} ?`, params: [storedKey(keyOf(after))] },
  );
  return [beyond];
}

function assemble(head: string, all: Clause[], tail: Clause): Clause {
  const where = all.length > 0 ? `WHERE ${all.map(({ text }) => text).join(' AND ')}` : '';
  const params = [...all, tail].flatMap((clause) => clause.params);
  if (params.length > MAX_VARIABLES) refuse(`A query holds at most ${MAX_VARIABLES} values. Split the list.`);
  return { text: `${head} ${where} ${tail.text}`, params };
}

/** The statement that reads a query's items. */
export function selectItems<Item>(source: Queryable, query: Query<Item>): Clause {
  checkParts(query);
  const { descending = false, limit, offset = 0 } = query;
  if (![limit ?? 0, offset].every((count) => Number.isSafeInteger(count) && count >= 0)) {
    refuse('`limit` and `offset` must be whole numbers, from 0 upwards.');
  }
  const sorts = sortKeys(source, query);
  const order = sorts.length > 0 ? sorts : [{ name: 'position', descending }];
  const terms = [...order, { ...order.at(-1), name: 'key' }].map(
    (sort) => `${sort.name} ${sort.descending ? 'DESC' : 'ASC'}`,
  );
  return assemble(
    `SELECT data FROM ${source.table}`,
    [...following(source, sorts, query.after), ...filters(source, query)],
    { text: `ORDER BY ${terms} LIMIT ? OFFSET ?`, params: [limit ?? -1, offset] },
  );
}

/** The statement that reads one item, also by the key that it had before the server gave it another. */
export function selectItem({ id, table }: Queryable, appKey: Key): Clause {
  const key = storedKey(appKey);
  return { text: `SELECT data FROM ${table} WHERE key = ${currentKeySql(id)}`, params: [key, key] };
}

/** The statement that counts the items that meet a query's conditions. A page's query gives the total of all pages. */
export function selectCount<Item>(source: Queryable, query: Query<Item>): Clause {
  checkParts(query);
  const head = `SELECT count(*) AS count FROM ${source.table}`;
  return assemble(head, filters(source, query), { text: '', params: [] });
}
