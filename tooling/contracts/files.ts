// This also runs in a phone's WebView, so it uses nothing of Node.
import { expect, test } from 'vitest';
import type { Android, PathInFolder } from '../../packages/android/src/index.ts';

/** A folder's content by path: a file's text, and null for a folder. */
type Listing = Record<string, string | null>;

/** A new, empty folder to test in. */
export interface FileSubject {
  android: Android;
  folder: string;
  at(path: string): PathInFolder;
  /** Makes a file and its folders. */
  put(path: string, content: string): Promise<unknown>;
  tree(): Promise<Listing>;
}

type SetUp = () => FileSubject | Promise<FileSubject>;

const NAME = 'a b#.txt';
const TREE = { src: null, 'src/a.txt': 'one', 'src/empty': null, 'src/sub': null, 'src/sub/b': 'three' };

/** The code that a call fails with. */
export function codeOf(call: Promise<unknown>): Promise<unknown> {
  return call.then(
    () => 'no failure',
    (error) => error.code ?? error,
  );
}

async function withTree(setUp: SetUp): Promise<FileSubject> {
  const subject = await setUp();
  await subject.put('src/a.txt', 'one');
  await subject.put('src/sub/b', 'three');
  await subject.android.makeFolder(subject.at('src/empty'));
  return subject;
}

/** What holds for one file. `locate` gives the way to address it: by default its name in the folder. */
export function describeOneFile(
  setUp: SetUp,
  locate: (subject: FileSubject, name: string) => string | PathInFolder = ({ at }, name) => at(name),
): void {
  async function withFile(content: string): Promise<FileSubject & { file: string | PathInFolder }> {
    const subject = await setUp();
    await subject.put(NAME, content);
    return { ...subject, file: locate(subject, NAME) };
  }

  test('a file is replaced, appended to, and written at an offset', async () => {
    const { android, tree, file } = await withFile('a much longer old text');
    expect((await android.writeText(file, 'é😀')).bytes).toBe(6);
    await android.writeText(file, ' end', { append: true });
    await android.writeBytes(file, Uint8Array.of(65, 66), { start: 0 });
    await android.writeText(file, 'Ding', { start: 9 });
    expect(await tree()).toEqual({ [NAME]: 'AB😀 enDing' });
    expect(await android.readText(file)).toBe('AB😀 enDing');
    expect(await codeOf(android.writeText(file, 'x', { start: 14 }))).toBe('INVALID_ARGUMENT');
    await android.writeText(file, '');
    expect(await tree()).toEqual({ [NAME]: '' });
    expect((await android.readBytes(file)).length).toBe(0);
  });

  test('a file takes and gives many pieces, and any range', async () => {
    const { android, file } = await withFile('old');
    const bytes = new Uint8Array(800_001).map((_, at) => at ^ (at >> 8) ^ (at >> 16));
    await android.writeBytes(file, bytes.subarray(0, 400_000));
    await android.writeBytes(file, bytes.subarray(400_000), { append: true });
    for (const [start, end] of [[], [0, 1], [7, 7], [9, 3], [70_000, 70_010], [799_999], [2 ** 33]]) {
      const [read, expected] = [await android.readBytes(file, { start, end }), bytes.subarray(start, end)];
      expect([read.length, read.findIndex((byte, at) => byte !== expected[at])]).toEqual([
        expected.length,
        -1,
      ]);
    }
    expect(await codeOf(android.readBytes(file, { maxBytes: 800_000 }))).toBe('TOO_LARGE');
  });

  test('a file stays as it was when a write fails half way', async () => {
    const { android, tree, file } = await withFile('old');
    function* failing(): Iterable<Uint8Array> {
      yield new Uint8Array(800_000);
      throw Object.assign(new Error('The source failed.'), { code: 'NO_MORE' });
    }
    for (const options of [{}, { append: true }]) {
      expect(await codeOf(android.writeBytes(file, failing(), options))).toBe('NO_MORE');
    }
    expect(await tree()).toEqual({ [NAME]: 'old' });
  });

  test('a file has details and a hash, until it is deleted', async () => {
    const { android, file } = await withFile('abc');
    expect(await android.stat(file)).toMatchObject({ kind: 'file', name: NAME, size: 3, type: 'text/plain' });
    expect(await android.hash(file)).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
    expect(await android.hash(file, { algorithm: 'md5' })).toBe('900150983cd24fb0d6963f7d28e17f72');
    expect([await android.exists(file), await android.delete(file)]).toEqual([true, true]);
    expect([await android.exists(file), await android.delete(file)]).toEqual([false, false]);
  });
}

function describeMistakes(setUp: SetUp): void {
  test('each mistake has its code, and changes nothing', async () => {
    const { android, tree, at } = await withTree(setUp);
    const { location: gone } = await android.writeText(at('gone'), '');
    await android.delete(gone);
    const [file, folder] = [at('src/a.txt'), at('src')];
    const mistakes: Record<string, (() => Promise<unknown>)[]> = {
      NOT_FOUND: [gone, at('no/such'), at('src/a.txt/x')].flatMap((missing) => [
        () => android.stat(missing),
        () => android.readText(missing),
        () => android.list(missing),
        () => android.hash(missing),
        () => android.copy(missing, at('new')),
        () => android.move(missing, at('new')),
      ]),
      NOT_A_FILE: [
        () => android.readBytes(folder),
        () => android.writeText(folder, ''),
        () => android.writeText(folder, '', { append: true }),
        () => android.copy(folder, at('new')),
        () => android.copy(file, folder),
        () => android.move(file, at('src/empty')),
      ],
      NOT_A_FOLDER: [
        () => android.list(file),
        () => android.makeFolder(file),
        () => android.writeText(at('src/a.txt/x'), ''),
        () => android.copy(at('src/sub'), file, { recursive: true }),
      ],
      EXISTS: [() => android.move(at('src/empty'), at('src/sub'))],
      INVALID_ARGUMENT: [
        () => android.writeText(at('../out'), ''),
        () => android.writeText(at('/out'), ''),
        () => android.move(folder, at('src/sub/in')),
        () => android.copy(folder, at('src/sub/in'), { recursive: true }),
      ],
    };
    for (const [code, calls] of Object.entries(mistakes)) {
      for (const call of calls) expect(await codeOf(call()), `${call}`).toBe(code);
    }
    expect(await android.delete(gone)).toBe(false);
    expect(await tree()).toEqual(TREE);
  });
}

/** What every folder must do, be it a path or a document tree. `setUp` runs inside each test. */
export function describeFileContract(setUp: SetUp): void {
  describeOneFile(setUp);
  describeMistakes(setUp);

  test('a write makes its file and folders, under exactly those names', async () => {
    const { android, tree, at } = await setUp();
    const names = ['a.csv', 'b', '.hidden', 'c.tar.gz', 'd.unheard-of', 'é 100%.TXT'];
    const written = await Promise.all(names.map((name) => android.writeText(at(`x/y/${name}`), name)));
    const files = Object.fromEntries(names.map((name) => [`x/y/${name}`, name]));
    expect(await tree()).toEqual({ x: null, 'x/y': null, ...files });
    expect(await Promise.all(written.map(({ location }) => android.readText(location)))).toEqual(names);
  });

  test('appends that nobody waits for stay in order', async () => {
    const { android, tree, at } = await setUp();
    await Promise.all([...'0123456789'].map((line) => android.writeText(at('log'), line, { append: true })));
    expect(await tree()).toEqual({ log: '0123456789' });
  });

  test('a folder is made once, described and listed', async () => {
    const { android, folder, at, put } = await setUp();
    const made = await android.makeFolder(at('sub/deep'));
    expect(await android.makeFolder(at('sub/deep'))).toBe(made);
    expect(await android.list(made)).toEqual([]);
    await put('a.txt', 'content');
    const listed = await android.list(folder);
    expect(listed.map(({ kind, name, size, type }) => [kind, name, size, type])).toEqual([
      ['file', 'a.txt', 7, 'text/plain'],
      ['folder', 'sub', undefined, 'vnd.android.document/directory'],
    ]);
    expect(await android.list(`${listed[1]?.location}`)).toMatchObject([{ location: made }]);
    expect((await android.stat(folder)).kind).toBe('folder');
  });

  test('a folder with content is deleted only when told to', async () => {
    const { android, tree, folder, at } = await withTree(setUp);
    const location = await android.makeFolder(at('src'));
    for (const target of [folder, at('src'), location]) {
      expect(await codeOf(android.delete(target, { recursive: false }))).toBe('NOT_A_FILE');
    }
    expect(await tree()).toEqual(TREE);
    expect(await android.delete(at('src/empty'))).toBe(true);
    expect(await android.delete(location, { recursive: true })).toBe(true);
    expect(await tree()).toEqual({});
  });

  test('files and folders are moved and copied', async () => {
    const { android, tree, at } = await withTree(setUp);
    await android.move(at('src/sub'), at('src/renamed'));
    await android.copy(at('src/renamed'), at('copy'), { recursive: true });
    await android.move(await android.move(at('src/renamed/b'), at('new/b')), at('src/a.txt'));
    await android.move(at('src/a.txt'), at('src/a.txt'));
    const folders = { copy: null, new: null, src: null, 'src/empty': null, 'src/renamed': null };
    expect(await tree()).toEqual({ ...folders, 'copy/b': 'three', 'src/a.txt': 'three' });
  });

  test('a folder is packed, twice into itself, and comes out the same', async () => {
    const { android, tree, at } = await withTree(setUp);
    await android.zip(at('src'), at('src/backup.zip'));
    await android.zip(at('src'), at('src/backup.zip'));
    await android.move(at('src/backup.zip'), at('backup.zip'));
    await android.delete(at('src'), { recursive: true });
    expect(await android.extract(at('backup.zip'), at('.'))).toEqual({
      files: ['src/a.txt', 'src/sub/b'],
      bytes: 8,
    });
    await android.delete(at('backup.zip'));
    expect(await tree()).toEqual(TREE);
  });
}
