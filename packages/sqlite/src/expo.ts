export { SqlError } from './errors.ts';
export { type ExpoSqlite, openExpoSqlite } from './expo/open.ts';
