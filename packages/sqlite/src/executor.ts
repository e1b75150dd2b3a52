import type { SqlConnection, SqlExecutor, SqlValue } from './port.ts';
import { checkParams, type Statement } from './statement.ts';

type Gate = <T>(call: () => T | Promise<T>) => Promise<T>;

/** Decides when each kind of call may use the connection. */
export interface Gates {
  read: Gate;
  write: Gate;
  /** For several writes that must all happen or none. */
  atomic: Gate;
}

/** The statement methods of a database or a transaction: checks each call and sends it through its gate. */
export function createExecutor(
  connection: SqlConnection,
  inspect: (sql: string) => Statement,
  gates: Gates,
): SqlExecutor {
  function checked(sql: string, params: readonly SqlValue[]): Statement {
    const statement = inspect(sql);
    checkParams(statement, params);
    return statement;
  }

  async function runEach(sql: string, rows: readonly (readonly SqlValue[])[]): Promise<number> {
    let changes = 0;
    for (const params of rows) changes += await connection.run(sql, params);
    return changes;
  }

  return {
    all: <Row>(sql: string, params: readonly SqlValue[] = []) =>
      gates.read(() => {
        checked(sql, params);
        return connection.all(sql, params);
      }) as Promise<Row[]>,

    get: <Row>(sql: string, params: readonly SqlValue[] = []) =>
      gates.read(() => {
        checked(sql, params);
        if (connection.get) return connection.get(sql, params);
        return Promise.resolve(connection.all(sql, params)).then((rows) => rows[0]);
      }) as Promise<Row | undefined>,

    run: (sql, params = []) =>
      gates.write(async () => {
        const { changesRows } = checked(sql, params);
        const changes = await connection.run(sql, params);
        return { changes: changesRows ? changes : 0 };
      }),

    runMany: (sql, rows) =>
      gates.atomic(async () => {
        const statement = inspect(sql);
        for (const params of rows) checkParams(statement, params);
        if (rows.length === 0) return { changes: 0 };
        const changes = await (connection.runMany ? connection.runMany(sql, rows) : runEach(sql, rows));
        return { changes: statement.changesRows ? changes : 0 };
      }),
  };
}
