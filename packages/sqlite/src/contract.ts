import type { SqlContractCase } from './contract/case.ts';
import { migrationCases } from './contract/migrations.ts';
import { statementCases } from './contract/statements.ts';
import { transactionCases } from './contract/transactions.ts';

export type { SqlContractCase };

/** What every `SqlDatabase` must do, as cases for any test runner. They use only SQL that SQLite 3.9 has. */
export const sqlDatabaseContract: readonly SqlContractCase[] = [
  ...statementCases,
  ...transactionCases,
  ...migrationCases,
];
