import type { SqlValue } from '@fileferry/sqlite';
import type { Codec } from '../codec.ts';
import { RepositoryError } from '../errors.ts';
import { storedKey } from '../key.ts';
import type { Query } from '../query.ts';
import { MAX_VARIABLES, placeholders } from './batches.ts';
import { columnValue, fieldValue, MISSING } from './indexes.ts';

/** SQL with its values. */
export interface Clause {
  text: string;
  params: SqlValue[];
}

/** What a query may refer to. */
export interface Queryable {
  table: string;
  columns: ReadonlyMap<string, string>;
  keyOf: Codec['keyOf'];
}

const COMPARISONS = new Map([
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
]);
const QUERY_PARTS = ['where', 'orderBy', 'descending', 'limit', 'offset', 'after'];

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function refuse(message: string): never {
  throw new RepositoryError('INVALID_QUERY', message);
}

function checkParts(query: unknown): void {
  if (!isRecord(query)) refuse('A query must be an object, such as { where: { done: true } }.');
  const unknown = Object.keys(query).find((part) => !QUERY_PARTS.includes(part));
  if (unknown) refuse(`A query has no ${JSON.stringify(unknown)}. Its parts are ${QUERY_PARTS.join(', ')}.`);
}

function column({ columns }: Queryable, field: string): string {
  return (
    columns.get(field) ?? refuse(`The field ${JSON.stringify(field)} is not indexed. Add it to \`indexes\`.`)
  );
}

function operand(value: unknown): SqlValue {
  const stored = columnValue(value);
  if (stored !== MISSING || value === null) return stored;
  return refuse(`Compare with text, a finite number, a boolean or null, not ${String(value)}.`);
}

function comparison(name: string, operator: string, value: unknown): Clause {
  if (operator === 'in' && Array.isArray(value)) {
    return { text: `${name} IN (${placeholders(value.length)})`, params: value.map(operand) };
  }
  const sign =
    COMPARISONS.get(operator) ?? refuse(`Use gt, gte, lt, lte, or in with a list; not ${operator}.`);
  if (sign.startsWith('>')) return { text: `${name} ${sign} ?`, params: [operand(value)] };
  // The plus keeps SQLite from taking this for the lower end of the index range, in place of a real one.
  return { text: `${name} ${sign} ? AND +${name} > ?`, params: [operand(value), MISSING] };
}

function conditions(source: Queryable, where: unknown = {}): Clause[] {
  if (!isRecord(where)) refuse('`where` must be an object of indexed fields, such as { done: true }.');
  return Object.entries(where).flatMap(([field, condition]) => {
    const name = column(source, field);
    if (condition === undefined) return [];
    if (Array.isArray(condition))
      refuse(`To match ${JSON.stringify(field)} against a list, use { in: list }.`);
    const isRange = isRecord(condition) && !('toJSON' in condition);
    if (!isRange) return { text: `${name} = ?`, params: [operand(condition)] };
    return Object.entries(condition)
      .filter(([, value]) => value !== undefined)
      .map(([operator, value]) => comparison(name, operator, value));
  });
}

function following<Item>(source: Queryable, { after, orderBy, descending }: Query<Item>): Clause[] {
  if (after === undefined) return [];
  if (orderBy === undefined || !source.keyOf)
    refuse('`after` needs `orderBy` and items with keys. Use `offset`.');
  const [name, sign, value] = [column(source, orderBy), descending ? '<' : '>', fieldValue(after, orderBy)];
  const text = `${name} ${sign}= ? AND (${name} ${sign} ? OR key ${sign} ?)`;
  return [{ text, params: [value, value, storedKey(source.keyOf(after))] }];
}

function assemble(head: string, filters: Clause[], tail: Clause): Clause {
  const where = filters.length > 0 ? `WHERE ${filters.map(({ text }) => text).join(' AND ')}` : '';
  const params = [...filters, tail].flatMap((clause) => clause.params);
  if (params.length > MAX_VARIABLES) refuse(`A query holds at most ${MAX_VARIABLES} values. Split the list.`);
  return { text: `${head} ${where} ${tail.text}`, params };
}

/** The statement that reads a query's items. */
export function selectItems<Item>(source: Queryable, query: Query<Item>): Clause {
  checkParts(query);
  const { where, orderBy, descending, limit, offset = 0 } = query;
  if (![limit ?? 0, offset].every((count) => Number.isSafeInteger(count) && count >= 0)) {
    refuse('`limit` and `offset` must be whole numbers, from 0 upwards.');
  }
  const order = orderBy === undefined ? 'position' : column(source, orderBy);
  const direction = descending ? 'DESC' : 'ASC';
  return assemble(
    `SELECT data FROM ${source.table}`,
    [...following(source, query), ...conditions(source, where)],
    {
      text: `ORDER BY ${order} ${direction}, key ${direction} LIMIT ? OFFSET ?`,
      params: [limit ?? -1, offset],
    },
  );
}

/** The statement that counts the items that meet a query's `where`. A page's query gives the total of all pages. */
export function selectCount<Item>(source: Queryable, query: Query<Item>): Clause {
  checkParts(query);
  const head = `SELECT count(*) AS count FROM ${source.table}`;
  return assemble(head, conditions(source, query.where), { text: '', params: [] });
}
