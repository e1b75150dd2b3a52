import { createRepository } from '@fileferry/repository';
import { openSqlite } from '@fileferry/sqlite/browser';
import { sqlDatabaseContract } from '@fileferry/sqlite/contract';

Object.assign(globalThis, { createRepository, openSqlite, sqlDatabaseContract });
