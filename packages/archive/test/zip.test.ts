import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ArchiveError, openZip } from '../src/index.ts';
import { flavours, pythonZip, saved } from './samples.ts';

const files = {
  'a.txt': Buffer.from('hello\n'.repeat(500)),
  empty: Buffer.alloc(0),
  'deep/er/random.bin': seededBytes(20_000),
};
const inputs = Object.entries(files).map(([name, data]) => ({ name, data }));

function folderOfFiles() {
  const cwd = tempDir();
  for (const { name, data } of inputs) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), data);
  }
  return cwd;
}

describe.each(flavours)('$name ZIP', ({ api, read }) => {
  const zipOf = (entries, options = {}) => buffer(api.createZip(entries, options));

  test('names, times, modes and every kind of source come back', async () => {
    const modified = new Date('2021-03-04T05:06:07Z');
    const bytes = await zipOf([
      { name: 'фото/', modified },
      { name: 'фото/😀.sh', data: 'text', mode: 0o755, modified },
      { name: 'web', data: async () => new Blob(['web']).stream(), level: 0 },
      { name: 'node', data: () => new PassThrough().end('node'), size: 4 },
    ]);
    const { entries } = await openZip(new Blob([bytes]));
    expect(entries.slice(0, 2)).toMatchObject([
      { name: 'фото/', kind: 'directory', modified },
      { name: 'фото/😀.sh', kind: 'file', size: 4, mode: 0o755, modified },
    ]);
    const contents = await Promise.all(entries.map(async (entry) => `${Buffer.from(await entry.bytes())}`));
    expect(contents).toEqual(['', 'text', 'web', 'node']);
    expect(await read(await zipOf([]))).toEqual({});
  });

  test('a nested ZIP is just content (fflate#243), and no cut passes for an archive', async () => {
    const inner = await zipOf([{ name: 'inner', data: 'x' }]);
    const outer = await zipOf([{ name: 'inner.zip', data: inner }], { level: 0 });
    expect(await read(outer)).toEqual({ 'inner.zip': inner });
    for (let length = 4; length < outer.length; length++) {
      await expect(read(outer.subarray(0, length))).rejects.toMatchObject({ code: 'CORRUPT' });
    }
  });

  test('damage anywhere gives the right content or an ArchiveError', async () => {
    const data = files['a.txt'];
    const bytes = await zipOf([{ name: 'a', data, modified: new Date(2020, 0) }]);
    await fc.assert(
      fc.asyncProperty(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flip) => {
        const outcome = await read(Buffer.from(bytes).fill(bytes[at] ^ flip, at, at + 1)).catch(
          (error) => error,
        );
        const isWhole =
          !(outcome instanceof Error) && Object.values(outcome).every((got) => data.equals(got));
        expect(isWhole || outcome instanceof ArchiveError, String(outcome)).toBe(true);
      }),
      { numRuns: 300 },
    );
  });

  test('an entry that understates its size is stopped', async () => {
    const bytes = await zipOf([{ name: 'bomb', data: Buffer.alloc(5_000_000) }]);
    bytes.writeUInt32LE(10, bytes.indexOf('PK\x01\x02') + 24);
    await expect(read(bytes)).rejects.toThrow('"bomb" is not the 10 bytes');
  });

  test.each([{ maxEntries: 2 }, { maxBytes: 22_999 }, { maxRatio: 1 }])(
    '%j is refused by name',
    async (limit) => {
      await expect(read(await zipOf(inputs), limit)).rejects.toMatchObject({
        code: 'TOO_LARGE',
        message: expect.stringContaining(Object.keys(limit)[0]),
      });
    },
  );

  test('a self-extractor before the archive and padding after it do no harm', async () => {
    expect(
      await read(Buffer.concat([Buffer.from('#!/bin/sh\n'), await zipOf(inputs), Buffer.alloc(9)])),
    ).toEqual(files);
  });

  test('other data is named as not a ZIP', async () => {
    await expect(read(Buffer.from('<html>Not found</html>'))).rejects.toMatchObject({ code: 'WRONG_FORMAT' });
  });

  test.each([
    ['UNSAFE_PATH', [{ name: '../up' }]],
    ['INVALID_ARGUMENT', [{ name: 'twice' }, { name: './twice' }]],
    ['INVALID_ARGUMENT', [{ name: 'short', data: 'abc', size: 4 }]],
    ['INVALID_ARGUMENT', [{ name: 'folder/', data: 'abc' }]],
  ])('writing refuses with %s: %j', async (code, entries) => {
    await expect(zipOf(entries)).rejects.toMatchObject({ code });
  });

  test('leaving closes the open source and opens no other', async () => {
    const opened: PassThrough[] = [];
    const data = () => opened[opened.push(new PassThrough()) - 1];
    for await (const _ of api.createZip(['a', 'b'].map((name) => ({ name, data })))) break;
    await expect.poll(() => opened.map((source) => source.destroyed)).toEqual([true]);
  });

  describeWithTools(['zip', 'unzip', 'python3', 'jar'], 'with other tools', () => {
    test('unzip, Python and streaming jar read ours', async () => {
      const file = saved(await zipOf([{ name: 'deep/' }, ...inputs, { name: 'raw', data: 'raw', level: 0 }]));
      expect(`${execFileSync('unzip', ['-t', file])}`).toContain('No errors detected');
      expect(`${execFileSync('python3', ['-m', 'zipfile', '-t', file])}`).toBe('Done testing\n');
      const cwd = tempDir();
      execFileSync('jar', ['x'], { cwd, input: readFileSync(file) });
      for (const { name, data } of inputs) expect(readFileSync(join(cwd, name))).toEqual(data);
    });

    test.each([
      'zip -qr ../out.zip .',
      'zip -qr0 ../out.zip .',
      'zip -qr -fz ../out.zip .',
      'zip -qr - . | cat > ../out.zip',
      'echo "a comment" | zip -qrz ../out.zip .',
      'jar cfM ../out.zip .',
      'python3 -m zipfile -c ../out.zip *',
    ])('we read what `%s` makes', async (command) => {
      const out = join(tempDir(), 'out.zip');
      execFileSync('sh', ['-c', command.replace('../out.zip', '"$0"'), out], { cwd: folderOfFiles() });
      expect(await read(readFileSync(out))).toEqual(files);
    });

    test('names: the flag, then field 0x7075, then UTF-8 if valid, CP437 or the choice (fflate#112)', async () => {
      const named = (raw: string, extra = "b''") =>
        pythonZip(`
class Raw(zipfile.ZipInfo):
    def _encodeFilenameFlags(self): return ${raw}, 0
def unicode_path(of, name): return struct.pack('<HHBI', 0x7075, 5 + len(name.encode()), 1, zlib.crc32(of)) + name.encode()
info = Raw('x'); info.extra = ${extra}; z.writestr(info, '')`);
      const nameOf = async (bytes, options = {}) => Object.keys(await read(bytes, options))[0];
      const allHigh = execFileSync('python3', [
        '-Xutf8',
        '-c',
        "print(bytes(range(128, 256)).decode('cp437'), end='')",
      ]);
      expect(await nameOf(named('bytes(range(128, 256))'))).toBe(`${allHigh}`);
      expect(await nameOf(named("'é'.encode()"))).toBe('é');
      expect(await nameOf(named("'é'.encode()"), { nameEncoding: 'cp437' })).toBe('├⌐');
      expect(await nameOf(named("'日本'.encode('shift_jis')"), { nameEncoding: 'shift_jis' })).toBe('日本');
      expect(await nameOf(named("b'__'", "unicode_path(b'__', '日本')"))).toBe('日本');
      expect(await nameOf(named("b'renamed'", "unicode_path(b'__', '日本')"))).toBe('renamed');
      expect(await nameOf(pythonZip("z.writestr('é', '')"), { nameEncoding: 'shift_jis' })).toBe('é');
    });

    test('encryption and other methods are refused by name', async () => {
      const cwd = folderOfFiles();
      execFileSync('zip', ['-qP', 'secret', 'out.zip', 'a.txt'], { cwd });
      await expect(read(readFileSync(join(cwd, 'out.zip')))).rejects.toThrow('"a.txt" is encrypted');
      await expect(read(pythonZip("z.writestr('b', 'x', zipfile.ZIP_LZMA)"))).rejects.toThrow('method 14');
    });

    test('the default ratio refuses a bomb but not a small, very compressible file', async () => {
      expect((await read(pythonZip("z.writestr('z', bytes(1 << 20))"))).z).toHaveLength(1 << 20);
      await expect(read(pythonZip("z.writestr('z', bytes(65 << 20))"))).rejects.toThrow('maxRatio');
    });
  });
});
