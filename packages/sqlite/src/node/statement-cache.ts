import { memoizeBySql } from '../memoize.ts';
import { maskSql } from '../statement.ts';

const ALL_COLUMNS = /(\b(select|distinct|all|returning)|[,.])\s*\*/i;

/** How a cache looks at the schema. */
interface Schema {
  version(): unknown;
  exec(sql: string): unknown;
}

/**
 * Keeps prepared statements. Drivers fix a statement's columns when they prepare it, so one that selects `*` is
 * prepared again once any connection has changed the schema.
 */
export function cacheStatements<T>(prepare: (sql: string) => T, schema: Schema): (sql: string) => T {
  const slotOf = memoizeBySql<{ starred: boolean; version?: unknown; prepared?: T }>((sql) => ({
    starred: ALL_COLUMNS.test(maskSql(sql)),
  }));
  return (sql) => {
    const slot = slotOf(sql);
    const version = slot.starred ? schema.version() : undefined;
    if (slot.prepared === undefined || version !== slot.version) {
      // SQLite notices another connection's change only when it runs a query.
      if (slot.starred) schema.exec('SELECT 1 FROM sqlite_master LIMIT 1');
      slot.prepared = prepare(sql);
      slot.version = version;
    }
    return slot.prepared;
  };
}
