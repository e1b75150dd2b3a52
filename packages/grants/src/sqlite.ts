export { GrantError } from './errors.ts';
export { openSqliteStore } from './stores/sqlite.ts';
