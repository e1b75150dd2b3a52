export { type OpenSqliteOptions, openSqlite } from './node/open.ts';
