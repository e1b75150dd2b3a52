export { createSqlDatabase, type SqlConnection, type SqlDatabaseOptions } from './database.ts';
export { SqlError, type SqlErrorCode } from './errors.ts';
export { type Migration, migrate } from './migrate.ts';
export type { SqlDatabase, SqlExecutor, SqlRow, SqlValue } from './port.ts';
