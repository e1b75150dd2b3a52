export { type OpenBrowserSqliteOptions, openSqlite } from './browser/open.ts';
export { SqlError } from './errors.ts';
