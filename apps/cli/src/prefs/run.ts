import { existsSync } from 'node:fs';
import type { PreferenceReader, Preferences, PreferenceType, StoredEntry } from '@fileferry/preferences';
import { openPreferences } from '@fileferry/preferences/node';
import { CliError } from '../failure.ts';
import { type GlobalFlags, printJson, printLine, printNote, printTable } from '../terminal/output.ts';
import { formatValue, looksTyped, parseValue, toJson } from './values.ts';

interface PrefsFlags extends GlobalFlags {
  type?: PreferenceType;
}

const OPERANDS: Record<string, string[]> = { get: ['KEY'], set: ['KEY', 'VALUE'], remove: ['KEY'] };

const PUT = {
  boolean: 'putBoolean',
  int: 'putInt',
  long: 'putLong',
  float: 'putFloat',
  string: 'putString',
  set: 'putStringSet',
} as const;

/** Runs `fileferry prefs`. */
export async function runPrefs(
  file: string,
  [verb, ...operands]: string[],
  flags: PrefsFlags,
): Promise<void> {
  const expected = OPERANDS[verb ?? ''] ?? [];
  if (operands.length !== expected.length) {
    throw new CliError('USAGE', `Use: fileferry prefs FILE ${verb} ${expected.join(' ')}`);
  }
  if (flags.type && verb !== 'set') throw new CliError('USAGE', '--type goes only with set.');
  if (existsSync(`${file}.bak`)) {
    printNote(`${file}.bak is read instead of ${file}, as on Android, and a change moves it over that file.`);
  } else if (verb !== 'set' && !existsSync(file)) {
    // A store takes a missing file for an empty one, which here would hide a mistyped path.
    throw new CliError('NOT_FOUND', `There is no file ${file}.`);
  }

  const [key = '', text = ''] = operands;
  // Every write below is awaited, so nothing is left to flush or to report later.
  const prefs = await openPreferences(file, { onError() {} });
  try {
    if (verb === 'get') get(prefs, key, flags);
    else if (verb === 'set') await set(prefs, key, text, flags);
    else if (verb === 'remove') await remove(prefs, key, flags);
    else list(prefs, flags);
  } finally {
    await prefs.close();
  }
}

function list(prefs: Preferences, { json }: PrefsFlags): void {
  const entries = entriesOf(prefs).sort((a, b) => (a.key < b.key ? -1 : 1));
  if (json) for (const entry of entries) printJson(toJson(entry));
  else printTable(entries.map((entry) => [entry.key, entry.type, formatValue(entry)]));
}

function get(prefs: Preferences, key: string, { json }: PrefsFlags): void {
  const entry = requireEntry(prefs, key);
  if (json) printJson(toJson(entry));
  else for (const line of formatValue(entry).split('\n')) printLine(line);
}

async function set(prefs: Preferences, key: string, text: string, flags: PrefsFlags): Promise<void> {
  const { entry, isNew } = await prefs.transaction((store) => {
    const stored = findEntry(store, key)?.type ?? 'null';
    const type = flags.type ?? (stored === 'null' ? 'string' : stored);
    if (type === 'double') {
      throw new CliError(
        'WRONG_TYPE',
        `${JSON.stringify(key)} is a double, which only Java writes. Give a --type.`,
      );
    }
    const value = parseValue(key, type, text);
    const isNumber = type === 'float' || (type === 'long' && Number.isSafeInteger(Number(value)));
    // As a program's own `set` does, `put` keeps every digit, and a key that gave a number goes on giving one.
    if (isNumber && !flags.type) store.put(key, Number(value));
    // `parseValue` gives the value that goes with `type`, which the compiler cannot follow.
    else store[PUT[type]](key, value as never);
    return { entry: requireEntry(store, key), isNew: stored === 'null' };
  });
  if (flags.json) printJson(toJson(entry));
  else if (isNew && !flags.type && looksTyped(text)) {
    printNote(`The new key ${JSON.stringify(key)} is a string. For another type, set it again with --type.`);
  }
}

async function remove(prefs: Preferences, key: string, { json }: PrefsFlags): Promise<void> {
  const entry = await prefs.transaction((store) => {
    const removed = requireEntry(store, key);
    store.remove(key);
    return removed;
  });
  if (json) printJson(toJson(entry));
}

/** The entries, with each float as the number that a program put there. */
function entriesOf(store: PreferenceReader): StoredEntry[] {
  return store
    .entries()
    .map((entry) => (entry.type === 'float' ? { ...entry, value: Number(store.get(entry.key)) } : entry));
}

function findEntry(store: PreferenceReader, key: string): StoredEntry | undefined {
  return entriesOf(store).find((entry) => entry.key === key);
}

function requireEntry(store: PreferenceReader, key: string): StoredEntry {
  const entry = findEntry(store, key);
  if (entry) return entry;
  throw new CliError(
    'NOT_FOUND',
    `There is no key ${JSON.stringify(key)}. List the keys with: fileferry prefs FILE`,
  );
}
