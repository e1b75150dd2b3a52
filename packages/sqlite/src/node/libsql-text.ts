import type { SqlValue } from '../port.ts';
import { maskSql } from '../statement.ts';

// libsql aborts the process on text that is not valid UTF-8, which any other program may have stored.
// So statements are rewritten to return text and blobs as bytes, behind one byte that tells which.

const TEXT_MARK = 't'.charCodeAt(0);

function marked(column: string): string {
  return `CASE typeof(${column}) WHEN 'text' THEN CAST('t' || ${column} AS BLOB)
    WHEN 'blob' THEN CAST('b' || ${column} AS BLOB) ELSE ${column} END`;
}

function markQuery(sql: string, names: readonly string[]): string {
  const columns = names.map((_, at) => `c${at}`);
  // The OFFSET keeps SQLite from merging the queries, which would evaluate each expression several times.
  return `WITH fileferry_result (${columns}) AS (SELECT * FROM (${sql}\n) LIMIT -1 OFFSET 0)
    SELECT ${columns.map(marked)} FROM fileferry_result`;
}

function splitList(text: string): string[] {
  const code = maskSql(text);
  const parts: string[] = [];
  for (let at = 0, start = 0, depth = 0; at <= code.length; at++) {
    if (code[at] === '(') depth++;
    else if (code[at] === ')') depth--;
    else if (at === code.length || (code[at] === ',' && depth === 0)) {
      parts.push(text.slice(start, at));
      start = at + 1;
    }
  }
  return parts;
}

function markReturning(list: string, names: readonly string[]): string {
  const parts = splitList(list);
  const stars = parts.filter((part) => maskSql(part).trim() === '*');
  const columnsPerStar = (names.length - parts.length) / stars.length + 1;
  const results: string[] = [];
  for (const part of parts) {
    if (stars.includes(part)) {
      const columns = names.slice(results.length, results.length + columnsPerStar);
      results.push(...columns.map((name) => marked(`"${name.replaceAll('"', '""')}"`)));
    } else results.push(`(${markQuery(`SELECT ${part}`, ['value'])})`);
  }
  return results.join();
}

/** The statement with its results marked, given their names; `undefined` for a kind that reads no user's text. */
export function markText(sql: string, names: readonly string[]): string | undefined {
  const code = maskSql(sql).replace(/[\s;]+$/, '');
  const text = sql.slice(0, code.length);
  if (names.length === 0 || /^\s*(pragma|explain)\b/i.test(code)) return undefined;
  const returning = /\breturning\b/i.exec(code);
  if (!returning) return markQuery(text, names);
  const start = returning.index + returning[0].length;
  return `${text.slice(0, start)} ${markReturning(text.slice(start), names)}`;
}

/** A result of a statement from {@link markText}. Bytes that are not UTF-8 become U+FFFD, as in `node:sqlite`. */
export function unmark(value: Buffer | number | null): SqlValue {
  if (typeof value !== 'object' || value === null) return value;
  return value[0] === TEXT_MARK ? value.toString('utf8', 1) : new Uint8Array(value.subarray(1));
}
