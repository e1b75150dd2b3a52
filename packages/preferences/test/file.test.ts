import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { androidVectors } from '@fileferry/tooling/testing/vectors';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { createMemoryStorage } from '../src/index.ts';
import { createFileStorage } from '../src/node.ts';
import { parsePreferences } from '../src/xml.ts';
import { failure, openFile, openStore, tempFile } from './support/stores.ts';

const withInt = (value) => `<map><int name="n" value="${value}" /></map>`;
const modeOf = (path) => statSync(path).mode & 0o777;

describe('a preferences file', () => {
  it('is created, private and alone, by the first commit, even an empty one', async () => {
    const file = join(tempDir(), 'new', 'shared_prefs', 'app.xml');
    const prefs = await openFile(pathToFileURL(file));
    expect(existsSync(dirname(file))).toBe(false);
    await prefs.edit().commit();
    expect(readFileSync(file, 'utf8')).toBe(
      "<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n<map />\n",
    );
    expect([modeOf(file), modeOf(dirname(file))]).toEqual([0o600, 0o700]);
    expect(readdirSync(dirname(file))).toEqual(['app.xml']);
  });

  it('is left alone by a commit that changes nothing, and keeps its mode in one that does', async () => {
    const file = tempFile();
    writeFileSync(file, withInt(1));
    chmodSync(file, 0o660);
    const prefs = await openFile(file);
    await prefs.edit().putInt('n', 1).remove('absent').commit();
    expect(readFileSync(file, 'utf8')).toBe(withInt(1));
    await prefs.set('n', 2);
    expect(modeOf(file)).toBe(0o660);
  });

  it.each(androidVectors('shared-prefs'))(
    "keeps all of Android's file '$name' beside a new key",
    async ({ xml }) => {
      const file = tempFile();
      writeFileSync(file, xml);
      await (await openFile(file)).set('added', true);
      const added = { key: 'added', type: 'boolean', value: true };
      expect(parsePreferences(readFileSync(file))).toEqual([...parsePreferences(xml), added]);
    },
  );

  it('shows the doubles and nulls that only Android writes', async () => {
    const file = tempFile();
    writeFileSync(
      file,
      '<map><null name="n"/><double name="d" value="0.5"/><set name="s"><null/></set><string/></map>',
    );
    const prefs = await openFile(file);
    expect(prefs.getAll()).toEqual({ n: null, d: 0.5, s: [] });
    expect([prefs.has('n'), prefs.getInt('n', 3)]).toEqual([true, 3]);
  });

  it.each([
    ['half written', '<map><in'],
    ['whole', withInt(2)],
    ['missing', undefined],
  ])("gives way to Android's backup when it is %s", async (_, contents) => {
    const file = tempFile();
    writeFileSync(`${file}.bak`, withInt(1));
    if (contents) writeFileSync(file, contents);
    await (await openFile(file)).set('added', true);
    expect(readdirSync(dirname(file))).toEqual(['prefs.xml']);
    expect((await openFile(file)).getAll()).toEqual({ n: 1, added: true });
  });

  it('is written through a symbolic link, even one that leads nowhere yet', async () => {
    const [link, target] = [tempFile(), tempFile()];
    symlinkSync(target, link);
    await (await openFile(link)).set('a', 1);
    await (await openFile(link)).set('b', 2);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect((await openFile(target)).getAll()).toEqual({ a: 1, b: 2 });
  });

  it('is neither read nor written past its size limit', async () => {
    const file = tempFile();
    const prefs = await openFile(file, { maxBytes: 200 });
    await prefs.set('a', 1);
    await expect(prefs.set('big', 'x'.repeat(200))).rejects.toEqual(failure('TOO_LARGE', /limit of 200/));
    await expect(openFile(file, { maxBytes: 10 })).rejects.toEqual(failure('TOO_LARGE'));
    expect((await openFile(file)).getAll()).toEqual({ a: 1 });
  });

  it('cannot be a folder', async () => {
    await expect(openFile(tempDir())).rejects.toEqual(failure('STORAGE_FAILED', /not a regular file/));
  });

  it('follows an edit by hand, its deletion, and a folder that appears later', async () => {
    const file = join(tempDir(), 'later', 'prefs.xml');
    const prefs = await openFile(file, { onError() {} });
    await (await openFile(file)).set('n', 1);
    await expect.poll(prefs.getAll).toEqual({ n: 1 });
    writeFileSync(file, withInt(2));
    await expect.poll(prefs.getAll).toEqual({ n: 2 });
    rmSync(file);
    await expect.poll(prefs.getAll).toEqual({});
  });

  it('keeps two stores on one storage object in step', async () => {
    const file = tempFile();
    const storage = createFileStorage(file);
    const [one, other] = [await openStore({ storage }), await openStore({ storage })];
    await one.set('a', 1);
    await expect.poll(other.getAll).toEqual({ a: 1 });
    writeFileSync(file, withInt(2));
    await one.reload();
    await expect.poll(other.getAll).toEqual({ n: 2 });
  });
});

it('holds what memory storage holds, in the same order, after any batches', async () => {
  const batch = fc
    .tuple(fc.nat(7), fc.dictionary(fc.constantFrom(...'abcde'), fc.option(fc.nat(2), { freq: 3 })))
    .map(([roll, values]) => ({
      clear: roll === 0,
      remove: Object.keys(values).filter((key) => values[key] === null),
      put: Object.entries(values).flatMap(([key, value]) =>
        value === null ? [] : { key, type: 'int', value },
      ),
    }));
  await fc.assert(
    fc.asyncProperty(fc.array(batch), async (batches) => {
      const path = tempFile();
      const [file, memory] = [createFileStorage(path), createMemoryStorage()];
      for (const changes of batches) {
        await Promise.all([file.write(changes), memory.write(changes)]);
        expect(await createFileStorage(path).load()).toEqual(await memory.load());
      }
    }),
  );
});

describe('a damaged file', () => {
  it.each(['', '<map><int name="n" value="1" />', '\0'.repeat(64)])(
    'is reported and kept: %j',
    async (contents) => {
      const file = tempFile();
      writeFileSync(file, contents);
      await expect(openFile(file)).rejects.toEqual(failure('DAMAGED', /prefs\.xml is damaged/));
      expect(readFileSync(file, 'utf8')).toBe(contents);
    },
  );

  it('is set aside on request', async () => {
    const file = tempFile();
    writeFileSync(file, '<map><oops');
    const onDamaged = vi.fn();
    await (await openFile(file, { onDamaged })).set('n', 1);
    expect(onDamaged.mock.calls).toEqual([[{ error: failure('DAMAGED'), keptAs: expect.any(String) }]]);
    expect(readFileSync(onDamaged.mock.calls[0][0].keptAs, 'utf8')).toBe('<map><oops');
    expect((await openFile(file)).getAll()).toEqual({ n: 1 });
  });

  it('is not written over by an open store, which keeps its values until the file is repaired', async () => {
    const file = tempFile();
    const onError = vi.fn();
    const prefs = await openFile(file, { onError });
    await prefs.set('n', 1);
    writeFileSync(file, '<map><oops');
    await expect.poll(() => onError.mock.calls[0]).toEqual([failure('DAMAGED')]);
    await expect(prefs.set('added', true)).rejects.toEqual(failure('DAMAGED'));
    expect([prefs.get('n'), readFileSync(file, 'utf8')]).toEqual([1, '<map><oops']);
    writeFileSync(file, withInt(2));
    await prefs.flush();
    expect((await openFile(file)).getAll()).toEqual({ n: 2, added: true });
  });
});
