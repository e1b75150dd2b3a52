export { createSqlDatabase, type SqlDatabaseOptions } from './database.ts';
export { SqlError, type SqlErrorCode } from './errors.ts';
export { type Migration, migrate } from './migrate.ts';
export type { SqlConnection, SqlDatabase, SqlExecutor, SqlRow, SqlValue } from './port.ts';
