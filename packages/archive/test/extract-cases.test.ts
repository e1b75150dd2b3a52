import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { SAMPLE_TIME, tarBytes, zipBytes } from '@fileferry/tooling/testing/archive-bytes';
import { archiveCases, listTree } from '@fileferry/tooling/testing/archive-cases';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArchiveError, createZip, extract } from '../src/node.ts';
import { saved } from './samples.ts';

async function* inPieces(bytes: Buffer, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

describe.each([
  { from: 'a file', open: saved },
  { from: 'small pieces', open: (bytes) => inPieces(bytes, 37) },
])('from $from', ({ open }) => {
  test.each(archiveCases)('$format: $title', async ({ bytes, options, tree, error }) => {
    const root = tempDir();
    const extracting = extract(open(bytes), join(root, 'new', 'folder'), options);
    if (error) {
      await expect(extracting).rejects.toMatchObject({ name: 'ArchiveError', code: error });
      expect(readdirSync(root)).toEqual([]);
    } else {
      const { files, warnings } = await extracting;
      expect([readdirSync(root), listTree(join(root, 'new', 'folder'))]).toEqual([['new'], tree]);
      expect([files.sort(), warnings]).toEqual([
        Object.keys(tree)
          .filter((path) => tree[path] !== null)
          .sort(),
        undefined,
      ]);
    }
  });
});

test.each([
  ['a ZIP keeps its modes', zipBytes, 0],
  ["a tar's modes pass through the umask", tarBytes, process.umask()],
])('%s, and everything its time', async (_, pack, umask) => {
  const modes = {
    'open/': 0o777,
    'open/run': 0o4777,
    'open/fixed': 0o444,
    'private/': 0o700,
    'closed/': 0o555,
  };
  const dir = tempDir();
  await extract(pack(Object.entries(modes).map(([name, mode]) => ({ name, mode }))), dir);
  for (const [name, mode] of Object.entries(modes)) {
    const stats = lstatSync(join(dir, name));
    expect([name, stats.mode & 0o7777, stats.mtime]).toEqual([name, mode & 0o777 & ~umask, SAMPLE_TIME]);
  }
});

test('a folder that could not be entered, as in old npm packages, can be', async () => {
  const dir = tempDir();
  await extract(tarBytes([{ name: 'lib/', mode: 0o644 }]), dir);
  expect(lstatSync(join(dir, 'lib')).mode & 0o777).toBe(0o755 & ~process.umask());
});

test('hard links share their file, and what cannot be made is reported', async () => {
  const dir = tempDir();
  const { warnings } = await extract(
    tarBytes([
      { name: 'a', text: 'x' },
      { name: 'b', linkTo: 'a', type: '1' },
      { name: 'a', linkTo: 'a', type: '1' },
      { name: 'orphan', linkTo: 'absent', type: '1' },
      { name: 'pipe', type: '6' },
    ]),
    dir,
  );
  expect([listTree(dir), lstatSync(join(dir, 'b')).nlink]).toEqual([{ a: 'x', b: 'x' }, 2]);
  expect(warnings).toMatchObject(['orphan', 'pipe'].map((name) => ({ code: 'LEFT_OUT', name })));
});

test('a ZIP that we write brings its links back', async () => {
  const dir = tempDir();
  await extract(
    createZip([
      { name: 'a', data: 'x' },
      { name: 'sub/l', linkTo: '../a' },
    ]),
    dir,
  );
  expect(listTree(dir)).toEqual({ a: 'x', sub: null, 'sub/l': '-> ../a' });
  await expect(buffer(createZip([{ name: 'l', linkTo: 'a', data: 'x' }]))).rejects.toThrow('is a link');
});

describe('a stream', () => {
  const whole = gzipSync(tarBytes([{ name: 'a', text: 'x' }]));

  test('that fails after the last byte leaves nothing, and its error passes unchanged', async () => {
    const [dir, failure] = [tempDir(), Object.assign(new Error('reset'), { syscall: 'read' })];
    async function* source() {
      yield whole;
      throw failure;
    }
    await expect(extract(source(), dir)).rejects.toBe(failure);
    expect(readdirSync(dir)).toEqual([]);
  });

  test('that is stuck does not hold up an abort', async () => {
    const [dir, stop] = [tempDir(), new AbortController()];
    async function* source() {
      yield whole;
      await new Promise(() => stop.abort(new Error('stop')));
    }
    await expect(extract(source(), dir, { signal: stop.signal })).rejects.toThrow('stop');
    expect(readdirSync(dir)).toEqual([]);
  });

  test('is closed when the archive or an option is refused', async () => {
    for (const options of [{ maxEntries: 0 }, { strip: -1 }]) {
      const source = new PassThrough();
      source.write(tarBytes([{ name: 'a' }]));
      await expect(extract(source, tempDir(), options)).rejects.toThrow(Object.keys(options)[0]);
      expect(source.destroyed).toBe(true);
    }
  });

  test('may be a Web stream', async () => {
    expect(await extract(Readable.toWeb(Readable.from([whole])), tempDir())).toEqual({
      files: ['a'],
      bytes: 1,
    });
  });
});

test('a limit gives its option apart from the problem', async () => {
  const bomb = gzipSync(tarBytes([{ name: 'a', text: ' '.repeat(100_000) }]));
  await expect(extract(bomb, tempDir(), { maxRatio: 10 })).rejects.toMatchObject({
    option: 'maxRatio',
    problem: expect.stringMatching(/^The archive expands \d+ times, and the limit is 10\.$/),
  });
});

test.each([
  ['xz', Buffer.from('fd377a585a000004', 'hex')],
  ['limit is 16777216', tarBytes([{ name: 'x', type: 'x', text: ' '.repeat(2 ** 24 + 1) }, { name: 'a' }])],
  ['sparse', tarBytes([{ name: 'a', type: 'S' }])],
  ['sparse', tarBytes([{ name: 'x', type: 'x', text: '22 GNU.sparse.major=1\n' }, { name: 'a' }])],
])('what cannot be read is named: %s', async (word, bytes) => {
  const refusal = { code: 'UNSUPPORTED', message: expect.stringContaining(word) };
  await expect(extract(bytes, tempDir())).rejects.toMatchObject(refusal);
});

test('any change to the headers of a tar, cut anywhere, gives the right files or an ArchiveError', async () => {
  const whole = tarBytes([{ name: 'a' }, { name: 'b' }]);
  const places = fc.tuple(
    fc.nat(whole.length - 1),
    fc.nat(255),
    fc.nat(2 * whole.length),
    fc.integer({ min: 1, max: 700 }),
  );
  await fc.assert(
    fc.asyncProperty(places, async ([at, byte, length, size]) => {
      const bytes = Buffer.from(whole)
        .fill(byte, at, at + 1)
        .subarray(0, length);
      const outcome = await extract(inPieces(bytes, size), tempDir()).catch((error) => error);
      expect(outcome instanceof ArchiveError || `${outcome.files}` === 'a,b', String(outcome)).toBe(true);
    }),
  );
});

test.each([
  ['a line break', '17 path=one\ntwo!\n', 'one\ntwo!'],
  ['a record inside a value', '13 path=real\n25 comment=\n13 path=fake\n', 'real'],
  ['an empty value', '8 path=\n', 'short'],
])('a pax header is read by its lengths: %s', async (_, text, name) => {
  const { files, warnings } = await extract(
    tarBytes([{ name: 'x', type: 'x', text }, { name: 'short' }]),
    tempDir(),
  );
  // A disk that forbids a line break reports the name that it was given.
  expect(warnings?.[0].name ?? files[0]).toBe(name);
});

test('a pax header whose lengths are wrong is refused, not passed over', async () => {
  const bytes = tarBytes([{ name: 'x', type: 'x', text: '99 path=real\n' }, { name: 'short' }]);
  await expect(extract(bytes, tempDir())).rejects.toMatchObject({ code: 'CORRUPT' });
});

test.each([zipBytes, tarBytes])('a strip that leaves no file is reported', async (pack) => {
  const bytes = pack([{ name: 'top/' }, { name: 'top/lib/' }, { name: 'top/a', text: 'x' }, { name: 'b' }]);
  expect(await extract(bytes, tempDir(), { strip: 2 })).toMatchObject({
    files: [],
    warnings: [{ code: 'LEFT_OUT', name: 'top/a', message: expect.stringContaining('Strip fewer') }],
  });
});

test('a pax header of some MiB is read', async () => {
  const text = `2000000 comment=${'x'.repeat(1_999_983)}\n13 path=real\n`;
  const { files } = await extract(tarBytes([{ name: 'x', type: 'x', text }, { name: 'short' }]), tempDir());
  expect(files).toEqual(['real']);
});

describe.each([zipBytes, tarBytes])('makeRelative', (pack) => {
  test('keeps absolute names inside the folder, with one warning', async () => {
    const bytes = pack(['/a/b', '//c', 'C:\\d', '/D:/e'].map((name) => ({ name, text: name })));
    const dir = tempDir();
    await expect(extract(bytes, dir)).rejects.toMatchObject({ code: 'UNSAFE_PATH', option: 'makeRelative' });
    const { warnings } = await extract(bytes, dir, { makeRelative: true });
    expect(listTree(dir)).toEqual({ a: null, 'a/b': '/a/b', c: '//c', d: 'C:\\d', e: '/D:/e' });
    expect(warnings).toMatchObject([{ code: 'RENAMED', name: '/a/b' }]);
  });

  test.each([{ name: '/../a' }, { name: 'C:\\..\\a' }, { name: 'l', linkTo: '/a' }])(
    'neither allows %o nor is advised for it',
    async (entry) => {
      for (const makeRelative of [false, true]) {
        const error = await extract(pack([entry]), tempDir(), { makeRelative }).catch((thrown) => thrown);
        expect([error.code, error.option]).toEqual(['UNSAFE_PATH', undefined]);
      }
    },
  );
});

describe('what follows a gzipped tar', () => {
  const tar = tarBytes([
    { name: 'a', text: 'x' },
    { name: 'b', text: 'y' },
  ]);

  test('is ignored, wherever its members and its chunks end', async () => {
    const after = fc.uint8Array({ maxLength: 40 }).filter((bytes) => bytes[0] !== 0x1f);
    await fc.assert(
      fc.asyncProperty(
        fc.nat(tar.length),
        fc.nat(600),
        after,
        fc.integer({ min: 5, max: 300 }),
        async (split, zeros, rest, size) => {
          const members = [tar.subarray(0, split), tar.subarray(split)].map((part) => gzipSync(part));
          const bytes = Buffer.concat([...members, Buffer.alloc(zeros), rest]);
          expect((await extract(inPieces(bytes, size), tempDir())).files).toEqual(['a', 'b']);
        },
      ),
      { numRuns: 25 },
    );
  });

  test('does not hide a damaged member or checksum', async () => {
    const [first, second] = [gzipSync(tar.subarray(0, 1024)), gzipSync(tar.subarray(1024))];
    const whole = gzipSync(tar);
    whole[whole.length - 8] ^= 1;
    for (const parts of [
      [first, second.fill(7, 0, 1)],
      [whole, Buffer.from('more')],
    ])
      await expect(extract(Buffer.concat(parts), tempDir())).rejects.toMatchObject({ code: 'CORRUPT' });
  });
});
