// Stores settings with conf or electron-store, where each puts them by default, and opens them with fileferry twice.
import { readFileSync } from 'node:fs';
import { openPreferences } from '@fileferry/preferences/node';
import * as v from 'valibot';

const [library, encryptionKey] = process.argv.slice(2);
const { default: Store } = await import(library);
const old = new Store({
  projectName: 'acme',
  projectVersion: '2.0.0',
  migrations: { '2.0.0'() {} },
  encryptionKey,
});
old.set({ seenAt: 1700000123456.5, recent: ['b', 'a', 'b'], note: 'Zoë\n', dark: true });
old.set('window.width', 1280);
const before = readFileSync(old.path);

const keys = {
  seenAt: { type: 'number', default: 0 },
  recent: { type: 'json', default: [], validate: v.array(v.string()) },
  window: { type: 'json' },
  'window.width': { type: 'int' },
};
const open = () =>
  openPreferences(
    { app: 'acme' },
    { schema: { keys }, importFrom: encryptionKey ? () => old.store : library },
  );
const first = await open();
const imported = first.getAll();
await first.set('dark', false);
await first.close();
const second = await open();
console.log(
  JSON.stringify({ imported, dark: second.get('dark'), isKept: before.equals(readFileSync(old.path)) }),
);
