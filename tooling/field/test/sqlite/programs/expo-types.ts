import { openExpoSqlite } from '@fileferry/sqlite/expo';
import * as SQLite from 'expo-sqlite';

await openExpoSqlite(SQLite, 'app.db');
