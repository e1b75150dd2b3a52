import {
  createPreferences,
  type PreferenceChanges,
  type PreferenceEntry,
  type PreferenceStorage,
  type StoredEntry,
} from '@fileferry/preferences';
import { describe, expect, it, onTestFinished } from 'vitest';

/** Opens one more handle on the same data, as a second process, tab or screen would. */
export type ConnectStorage = () => PreferenceStorage | Promise<PreferenceStorage>;

const AWKWARD_TEXT = [
  '',
  ' ',
  '  padded  ',
  'ends in a newline\n',
  'tab\tand\r\nCRLF',
  '\u0000\u0001\u001b\u007f\u0085\u2028',
  '<a href="x">&amp; \'</a>]]>',
  'naïve 日本語 🚢',
  '__proto__',
];

const EVERY_TYPE: PreferenceEntry[] = [
  ...[true, false].map((value) => ({ type: 'boolean', value }) as const),
  ...[0, -1, 2 ** 31 - 1, -(2 ** 31)].map((value) => ({ type: 'int', value }) as const),
  ...[1n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)].map((value) => ({ type: 'long', value }) as const),
  ...[1, 0, -0, 0.1, 1.4e-45, 3.4028235e38, Number.NaN, Infinity, -Infinity].map(
    (value) => ({ type: 'float', value }) as const,
  ),
  ...AWKWARD_TEXT.map((value) => ({ type: 'string', value }) as const),
  ...[[], ['one'], AWKWARD_TEXT].map((value) => ({ type: 'set', value }) as const),
].map((entry, index) => ({ key: `key${index}`, ...entry }));

const int = (key: string, value: number): PreferenceEntry => ({ key, type: 'int', value });

const batch = (changes: Partial<PreferenceChanges>): PreferenceChanges => ({
  clear: false,
  remove: [],
  put: [],
  ...changes,
});

/** Leaves out what a back end may choose: the order of entries and members, and a float's spare digits. */
function comparable(entries: readonly StoredEntry[]): StoredEntry[] {
  return entries
    .map((entry) => {
      if (entry.type === 'float') return { ...entry, value: Math.fround(entry.value) };
      return entry.type === 'set' ? { ...entry, value: [...entry.value].sort() } : entry;
    })
    .sort((a, b) => (a.key < b.key ? -1 : 1));
}

async function expectEntries(storage: PreferenceStorage, expected: PreferenceEntry[]): Promise<void> {
  expect(comparable(await storage.load())).toEqual(comparable(expected));
}

/**
 * What every `PreferenceStorage` must do. `createEmpty` runs inside each test, so it can clean up with
 * `onTestFinished`; it makes new, empty data and returns the way to connect to it.
 */
export function describePreferenceStorage(
  name: string,
  createEmpty: () => ConnectStorage | Promise<ConnectStorage>,
): void {
  async function twoHandles(): Promise<[PreferenceStorage, PreferenceStorage]> {
    const connect = await createEmpty();
    return [await connect(), await connect()];
  }

  describe(`${name} keeps the PreferenceStorage contract`, () => {
    it('starts empty, and accepts a batch that does nothing', async () => {
      const [storage] = await twoHandles();
      await expectEntries(storage, []);
      await storage.write(batch({ remove: ['absent'] }));
      await expectEntries(storage, []);
    });

    it('keeps every type and its extreme values', async () => {
      const [writer, reader] = await twoHandles();
      await writer.write(batch({ put: EVERY_TYPE }));
      await expectEntries(reader, EVERY_TYPE);
    });

    it('keeps any text as a key', async () => {
      const [writer, reader] = await twoHandles();
      const put = AWKWARD_TEXT.map(int);
      await writer.write(batch({ put }));
      await expectEntries(reader, put);
    });

    it('replaces a value, whatever its type was', async () => {
      const [writer, reader] = await twoHandles();
      await writer.write(batch({ put: [int('a', 1), { key: 'b', type: 'float', value: 0 }] }));
      const put: PreferenceEntry[] = [
        { key: 'a', type: 'long', value: 1n },
        { key: 'b', type: 'float', value: -0 },
      ];
      await writer.write(batch({ put }));
      await expectEntries(reader, put);
    });

    it('removes only the keys that it is told to', async () => {
      const [writer, reader] = await twoHandles();
      await writer.write(batch({ put: [int('a', 1), int('b', 2)] }));
      await writer.write(batch({ remove: ['a', 'absent'], put: [int('c', 3)] }));
      await expectEntries(reader, [int('b', 2), int('c', 3)]);
    });

    it("clears first, and clears other handles' keys too", async () => {
      const [first, second] = await twoHandles();
      await first.write(batch({ put: [int('a', 1)] }));
      await second.write(batch({ put: [int('b', 2)] }));
      await first.write(batch({ clear: true, put: [int('a', 1)] }));
      await expectEntries(second, [int('a', 1)]);
    });

    it('leaves a list that it has handed out unchanged', async () => {
      const [storage] = await twoHandles();
      await storage.write(batch({ put: [int('a', 1)] }));
      const before = await storage.load();
      await storage.write(batch({ put: [int('a', 2), int('b', 3)] }));
      expect(before).toEqual([int('a', 1)]);
    });

    it('loses no key when handles write at once', async () => {
      const handles = await twoHandles();
      const entries = Array.from({ length: 20 }, (_, index) => int(`key${index}`, index));
      await Promise.all(entries.map((entry, index) => handles[index % 2]?.write(batch({ put: [entry] }))));
      await expectEntries(handles[0], entries);
    });

    it('loses no increment when handles update at once', async () => {
      const handles = await twoHandles();
      const increment = ([count]: readonly StoredEntry[]): PreferenceChanges =>
        batch({ put: [int('count', Number(count?.value ?? 0) + 1)] });
      await Promise.all(Array.from({ length: 20 }, (_, index) => handles[index % 2]?.update(increment)));
      await expectEntries(handles[0], [int('count', 20)]);
    });

    it("rejects with a plan's own error, and can be written again", async () => {
      const [first, second] = await twoHandles();
      const failure = new Error('no plan');
      const failing = first.update(() => {
        throw failure;
      });
      await expect(failing).rejects.toBe(failure);
      await second.write(batch({ put: [int('a', 1)] }));
      await first.write(batch({ put: [int('b', 2)] }));
      await expectEntries(second, [int('a', 1), int('b', 2)]);
    });

    it('tells a watcher of puts and clears until it stops', async () => {
      const [writer, watched] = await twoHandles();
      const calls = { stopped: 0, kept: 0 };
      const stop = watched.watch(() => calls.stopped++);
      onTestFinished(watched.watch(() => calls.kept++));
      await watched.load();
      await writer.write(batch({ put: [int('a', 1)] }));
      await expect.poll(() => Math.min(calls.stopped, calls.kept)).toBeGreaterThan(0);

      stop();
      await watched.load();
      const before = { ...calls };
      await writer.write(batch({ clear: true }));
      await expect.poll(() => calls.kept).toBeGreaterThan(before.kept);
      expect(calls.stopped).toBe(before.stopped);
    });

    it('carries any number and JSON exactly', async () => {
      const [first, second] = await twoHandles();
      const numbers = [1700000123.5, 0.1 + 0.2, -0, 5e-324, Number.MAX_VALUE, Number.NaN, -Infinity];
      const json = { list: ['b', 'a', 'b'], text: [...AWKWARD_TEXT, '\ud83d'], nested: { none: null } };
      const values = { json, ...Object.fromEntries(numbers.map((value, index) => [`n${index}`, value])) };
      const keys = Object.fromEntries(
        Object.keys(values).map((key) => [key, { type: key === 'json' ? 'json' : 'number' } as const]),
      );
      const writer = await createPreferences({ storage: first, schema: { keys } });
      await Promise.all(Object.entries(values).map(([key, value]) => writer.set(key, value)));
      await writer.close();
      const reader = await createPreferences({ storage: second, schema: { keys } });
      await reader.close();
      expect(reader.getAll()).toEqual(values);
    });

    it("carries two stores that see each other's changes", async () => {
      const [first, second] = await twoHandles();
      const one = await createPreferences({ storage: first });
      const other = await createPreferences({ storage: second });
      onTestFinished(async () => void (await Promise.all([one.close(), other.close()])));
      one.edit().putFloat('ratio', 0.1).apply();
      await other.edit().putLong('id', 7n).commit();
      await expect.poll(one.getAll).toEqual({ ratio: 0.1, id: 7n });
      await expect.poll(other.getAll).toEqual({ ratio: 0.1, id: 7n });
    });
  });
}
