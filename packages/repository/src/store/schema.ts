import { migrate, type SqlDatabase } from '@fileferry/sqlite';

/** SQL for 128 random bits in hex. SQLite has a good generator on every host; JavaScript does not. */
export const RANDOM_ID = 'lower(hex(randomblob(16)))';

// Columns without a type hold numbers and text as they were bound.
const VERSION_1 = [
  `CREATE TABLE fileferry_repositories (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL UNIQUE, state TEXT NOT NULL)`,
  `CREATE TABLE fileferry_outbox (
    seq INTEGER PRIMARY KEY AUTOINCREMENT, repository INTEGER NOT NULL, id TEXT NOT NULL,
    key NOT NULL, key_json TEXT NOT NULL, data TEXT, base TEXT,
    refused INTEGER NOT NULL DEFAULT 0, attempts INTEGER NOT NULL DEFAULT 0, error TEXT, rewind TEXT)`,
  'CREATE INDEX fileferry_outbox_by_key ON fileferry_outbox (repository, key)',
  'CREATE INDEX fileferry_outbox_in_order ON fileferry_outbox (repository, refused)',
  `CREATE TABLE fileferry_shadows (
    repository INTEGER NOT NULL, key NOT NULL, data TEXT, position INTEGER NOT NULL,
    settled_at INTEGER NOT NULL, tombstone, PRIMARY KEY (repository, key))`,
  'CREATE TABLE fileferry_leases (name TEXT PRIMARY KEY, owner TEXT NOT NULL, renewed_at INTEGER NOT NULL)',
  `CREATE TABLE fileferry_attachments (
    id TEXT PRIMARY KEY, cache TEXT NOT NULL, key TEXT, file TEXT NOT NULL, bytes INTEGER,
    used INTEGER NOT NULL DEFAULT 0, UNIQUE (cache, key))`,
  'CREATE INDEX fileferry_attachments_by_use ON fileferry_attachments (cache, used, bytes)',
];

const VERSION_2 = [
  'ALTER TABLE fileferry_outbox ADD COLUMN previous TEXT',
  'ALTER TABLE fileferry_outbox ADD COLUMN awaits TEXT',
  'CREATE INDEX fileferry_outbox_by_awaited ON fileferry_outbox (awaits)',
  `CREATE TABLE fileferry_aliases (
    repository INTEGER NOT NULL, key NOT NULL, target NOT NULL, app_key NOT NULL, fields TEXT NOT NULL,
    revision INTEGER NOT NULL, PRIMARY KEY (repository, key))`,
  'CREATE INDEX fileferry_aliases_by_target ON fileferry_aliases (repository, target)',
];

/** Creates or upgrades the tables that all repositories and attachment caches of a database share. */
export function migrateSchema(db: SqlDatabase): Promise<void> {
  return migrate(db, 'repository', [VERSION_1, VERSION_2]);
}

/** The table of what one repository shows. It gains a column for each indexed field. */
export function itemsTable(id: number): string {
  return `fileferry_items_${id}`;
}

/** The statements that create {@link itemsTable}. */
export function itemsTableSchema(id: number): string[] {
  const table = itemsTable(id);
  return [
    `CREATE TABLE ${table} (key NOT NULL UNIQUE, position INTEGER NOT NULL, data TEXT NOT NULL)`,
    `CREATE INDEX ${table}_in_order ON ${table} (position, key)`,
  ];
}
