import {
  type PreferenceChanges,
  type PreferenceEntry,
  type PreferenceStorage,
  PreferencesError,
  type StoredEntry,
} from '@fileferry/preferences';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';

/** Longs, floats and doubles travel as text: JSON would round them, and has no NaN or -0. */
interface WireEntry {
  key: string;
  type: StoredEntry['type'];
  value: unknown;
}

function toWire({ key, type, value }: PreferenceEntry): WireEntry {
  if (type !== 'long' && type !== 'float') return { key, type, value };
  return { key, type, value: Object.is(value, -0) ? '-0' : String(value) };
}

function fromWire(entry: WireEntry): StoredEntry {
  const { key, type, value } = entry;
  if (type === 'long') return { key, type, value: BigInt(value as string) };
  return type === 'float' || type === 'double' ? { key, type, value: Number(value) } : (entry as StoredEntry);
}

/** The SharedPreferences of this name, or the app's default ones, as a back end of `@fileferry/preferences`. */
export function createPreferenceStorage(channel: Channel, name: string | undefined): PreferenceStorage {
  let queue: Promise<unknown> = Promise.resolve();

  async function call<Result>(method: string, args: object = {}): Promise<Result> {
    try {
      return await channel.call<Result>(method, { ...args, name });
    } catch (cause) {
      if (!(cause instanceof AndroidError) || cause.code !== 'DAMAGED') throw cause;
      throw new PreferencesError('DAMAGED', cause.message, { cause });
    }
  }

  async function read(): Promise<{ revision: number; entries: StoredEntry[] }> {
    const { revision, entries } = await call<{ revision: number; entries: WireEntry[] }>('preferences.load');
    return { revision, entries: entries.map(fromWire) };
  }

  function commit({ clear, remove, put }: PreferenceChanges, revision?: number): Promise<boolean> {
    return call('preferences.write', { clear, remove, put: put.map(toWire), revision });
  }

  function inTurn(work: () => Promise<unknown>): Promise<void> {
    const done = queue.then(work).then(() => {});
    queue = done.catch(() => {});
    return done;
  }

  return {
    load: async () => (await read()).entries,
    write: (changes) => inTurn(() => commit(changes)),
    update: (plan) =>
      inTurn(async () => {
        // The core refuses the write if anyone, native code included, has written since the read.
        for (let written = false; !written; ) {
          const { revision, entries } = await read();
          written = await commit(plan(entries), revision);
        }
      }),
    watch: (onChange) =>
      channel.on<{ name: string; isDefault: boolean }>('preferences.changed', (changed) => {
        if (name === undefined ? changed.isDefault : changed.name === name) onChange();
      }),
  };
}
