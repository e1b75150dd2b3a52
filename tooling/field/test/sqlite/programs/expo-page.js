import { sqlDatabaseContract } from '@fileferry/sqlite/contract';
import { openExpoSqlite } from '@fileferry/sqlite/expo';
import * as SQLite from 'expo-sqlite';

let previous;

async function openSqlite(name) {
  // The web back end has room for only six files.
  if (previous && previous !== name) await SQLite.deleteDatabaseAsync(previous);
  previous = name;
  return openExpoSqlite(SQLite, name);
}

Object.assign(globalThis, { openSqlite, sqlDatabaseContract });
