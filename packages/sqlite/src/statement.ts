import { SqlError } from './errors.ts';
import type { SqlValue } from './port.ts';

/** What the text of a statement says about how to run it. */
export interface Statement {
  sql: string;
  parameterCount: number;
  /** After any other kind of statement, SQLite repeats the previous count of changed rows. */
  changesRows: boolean;
  /** Whether it changes rows or the schema. */
  writes: boolean;
}

const QUOTED_OR_COMMENT = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/g;

function invalid(problem: string, sql: string): SqlError {
  return new SqlError('INVALID_ARGUMENT', `${problem}: ${sql.length > 200 ? `${sql.slice(0, 200)}…` : sql}`);
}

/** The statement with comments blanked and each literal or quoted name as `#`, all in their places. */
export function maskSql(sql: string): string {
  return sql.replace(QUOTED_OR_COMMENT, (text) => (/^[-/]/.test(text) ? '' : ' #').padStart(text.length));
}

/** The parameters of a masked statement, each with its place and the number that SQLite gives it. */
export function parametersIn(code: string): { at: number; length: number; number: number }[] {
  let highest = 0;
  return [...code.matchAll(/\?\d*/g)].map(({ 0: mark, index }) => {
    const number = mark === '?' ? highest + 1 : Number(mark.slice(1));
    highest = Math.max(highest, number);
    return { at: index, length: mark.length, number };
  });
}

/** Reads a statement, and refuses what drivers would silently ignore or disagree on. */
export function inspectStatement(sql: string): Statement {
  const code = maskSql(sql).trim();
  const isTrigger = /^create\s+(temp\w*\s+)?trigger\b/i.test(code);
  if (!/^\w/.test(code) || (isTrigger ? /;\s*end\s*;\s*[^\s;]/i : /;\s*[^\s;]/).test(code)) {
    throw invalid('Pass exactly one statement in each call', sql);
  }
  if (/^(begin|commit|end|rollback|savepoint|release)\b/i.test(code)) {
    throw invalid('Use transaction() instead of this statement', sql);
  }
  if (/(^|[^\w$])[:@$]\w/.test(code)) throw invalid('Use ? or ?1 instead of named parameters', sql);
  const parameterCount = parametersIn(code).reduce((highest, { number }) => Math.max(highest, number), 0);
  const changesRows = /^(with\b[\s\S]*\)\s*)?(insert|update|delete|replace)\b(?!\s*\()/i.test(code);
  const writes = changesRows || /^(create|drop|alter|reindex|analyze)\b/i.test(code);
  return { sql, parameterCount, changesRows, writes };
}

function whyUnbindable(value: unknown): string | undefined {
  if (typeof value === 'string') return value.includes('\0') ? 'text that contains U+0000' : undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : String(value);
  return value === null || value instanceof Uint8Array ? undefined : `of type ${typeof value}`;
}

/** Refuses values that a driver would cut short, turn into NULL or crash on. */
export function checkParams({ sql, parameterCount }: Statement, params: readonly SqlValue[]): void {
  if (!Array.isArray(params)) throw invalid('Pass the values as an array', sql);
  if (params.length !== parameterCount) {
    throw invalid(`Expected ${parameterCount} values but got ${params.length}`, sql);
  }
  for (let index = 0; index < parameterCount; index++) {
    const problem = whyUnbindable(params[index]);
    if (problem) {
      throw invalid(
        `Value ${index + 1} is ${problem}; bind null, a finite number, text or a Uint8Array`,
        sql,
      );
    }
  }
}
