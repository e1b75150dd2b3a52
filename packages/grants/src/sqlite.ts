export { openSqliteStore } from './stores/sqlite.ts';
