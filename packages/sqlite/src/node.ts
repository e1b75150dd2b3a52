export { SqlError } from './errors.ts';
export { type OpenSqliteOptions, openSqlite } from './node/open.ts';
