import { readdirSync, readFileSync } from 'node:fs';
import { codeOf } from '@fileferry/tooling/contracts/files';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createAndroid } from '../../src/index.ts';
import { describeOnAndroid } from '../device/jvm.ts';
import { foreignFile, hugeFile, put } from '../device/other-app.ts';
import { shareDevice } from '../device/shared-device.ts';

const TEXT = 'name;price\r\nCafé 😀;3 €\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer);
const saved = (content) => put(`${tempDir()}/a`, content);

describeOnAndroid('content', () => {
  const device = shareDevice();

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-32LE', utf32(`\ufeff${TEXT}`)],
    ['UTF-32BE', utf32(`\ufeff${TEXT}`).swap32()],
  ])('%s is known by its mark, whatever was asked for', async (_, bytes) => {
    expect(await device().android.readText(saved(bytes))).toBe(TEXT);
    expect(await device().android.readText(saved(bytes), { encoding: 'windows-1252' })).toBe(TEXT);
  });

  test('UTF-16 without a mark is not taken for UTF-8', async () => {
    expect(await device().android.readText(saved(utf16('name;price\n1;2')))).toBe('name;price\n1;2');
    expect(await device().android.readText(saved(utf16('name;price\n1;2').swap16()))).toBe('name;price\n1;2');
  });

  test.each([
    ['windows-1252', 'Café €', '436166e92080'],
    ['shift_jis', '日本', '93fa967b'],
    ['utf16le', 'é', 'e900'],
    ['base64', '/9j/4A==', 'ffd8ffe0'],
  ])('%s is written and read when named, and never guessed', async (encoding, text, hex) => {
    const { android } = device();
    const { location } = await android.writeText(saved(''), text, { encoding });
    expect(readFileSync(location, 'hex')).toBe(hex);
    expect(await android.readText(location, { encoding })).toBe(text);
    await expect(android.readText(location)).rejects.toMatchObject({
      code: 'WRONG_ENCODING',
      message: expect.stringContaining('encoding'),
    });
  });

  test('any text comes back as it was written, and its ranges add up to it', async () => {
    const { android } = device();
    const path = saved('');
    const texts = fc.string({ unit: 'binary' }).map((text) => `x${text}`);
    await fc.assert(
      fc.asyncProperty(texts, fc.nat(20), fc.nat(4), async (text, cut, length) => {
        await android.writeText(path, text);
        expect(readFileSync(path, 'utf8')).toBe(text);
        const ranges = [{ end: cut }, { start: cut, end: cut + length }, { start: cut + length }];
        const parts = await Promise.all(
          ranges.map((range) => android.readText(path, { ...range, encoding: 'utf8' })),
        );
        expect(parts.join('')).toBe(text);
      }),
      { numRuns: 60 },
    );
  });

  test('large content crosses in bounded pieces, with no character cut in two', async () => {
    const { transport } = device();
    const lengths = [];
    const android = createAndroid({
      ...transport,
      async call(method, json) {
        const reply = await transport.call(method, json);
        lengths.push(json.length, reply.length);
        expect(`${json}${reply}`).not.toMatch(/\\ud[89a-f]/i);
        return reply;
      },
    });
    const [path, text, bytes] = [saved(''), `x${'😀'.repeat(700_000)}`, seededBytes(2_000_001)];
    await android.writeText(path, text);
    expect([readFileSync(path, 'utf8') === text, (await android.readText(path)) === text]).toEqual([
      true,
      true,
    ]);
    await android.writeText(path, Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\r\n'), {
      encoding: 'base64',
    });
    expect(sha256(Buffer.from(await android.readText(path, { encoding: 'base64' }), 'base64'))).toBe(
      sha256(bytes),
    );
    await android.writeBytes(path, new Blob([bytes]).stream());
    expect(sha256(await android.readBytes(path))).toBe(sha256(bytes));
    expect(Math.max(...lengths)).toBeLessThan(600_000);
  });

  test('a source of chunks is read no further ahead than two pieces', async () => {
    const folder = tempDir();
    const ahead = [];
    function* chunks() {
      for (let given = 0; given < 4_000_000; given += 100_000) {
        const [draft] = readdirSync(folder);
        ahead.push(given - (draft ? readFileSync(`${folder}/${draft}`).length : 0));
        yield new Uint8Array(100_000);
      }
    }
    await device().android.writeBytes(`${folder}/a`, chunks());
    expect(Math.max(...ahead)).toBeLessThanOrEqual(2 * 384 * 1024);
  });

  test('content of unknown size is read whole, up to the limit', async () => {
    const { android } = device();
    const bytes = seededBytes(1_000_000);
    const { uri, path } = foreignFile(bytes, { cursor: 'none' });
    expect(sha256(await android.readBytes(uri, { maxBytes: bytes.length }))).toBe(sha256(bytes));
    hugeFile(path);
    expect(await codeOf(android.readBytes(uri, { maxBytes: 500_000 }))).toBe('TOO_LARGE');
  });

  test.each(['an abort', 'a reload'])('%s half way leaves the old file and nothing else', async (cause) => {
    const { android, restart } = device();
    const folder = tempDir();
    const stop = new AbortController();
    async function* chunks() {
      yield new Uint8Array(1_000_000);
      expect(readdirSync(folder)).toHaveLength(2);
      await (cause === 'a reload' ? restart() : stop.abort('stopped'));
    }
    const writing = android.writeBytes(put(`${folder}/a`, 'old'), chunks(), { signal: stop.signal });
    expect(await codeOf(writing)).toBe(cause === 'a reload' ? 'CLOSED' : 'stopped');
    await expect.poll(() => readdirSync(folder)).toEqual(['a']);
    expect(readFileSync(`${folder}/a`, 'utf8')).toBe('old');
  });

  test('hundreds of calls at once share a few threads', async () => {
    const { android, control } = device();
    const folder = tempDir();
    const names = Array.from({ length: 200 }, (_, index) => `${index}`);
    const before = await control('threadsStarted');
    await Promise.all(names.map((name) => android.writeText(`${folder}/${name}`, name)));
    await Promise.all(names.map((name) => android.copy(`${folder}/${name}`, `${folder}/${name}.copy`)));
    expect(await Promise.all(names.map((name) => android.readText(`${folder}/${name}.copy`)))).toEqual(names);
    expect((await control('threadsStarted')) - before).toBeLessThan(30);
  });

  test('bad arguments are named, and the file is kept', async () => {
    const { android } = device();
    const path = saved('old');
    const slips = [
      () => android.writeText(path, undefined),
      () => android.writeText(path, 'AAAA', 'base64'),
      () => android.writeText(path, 'data:image/png;base64,AAAA', { encoding: 'base64' }),
      () => android.writeText(path, 'x', { encoding: 'klingon' }),
      () => android.writeText(path, 'x', { append: true, start: 0 }),
      () => android.writeBytes(path, 'text'),
      () => android.writeBytes(path, [1, 2]),
      () => android.writeBytes(path, new Blob(['x'])),
      () => android.readBytes(path, { start: -1 }),
      () => android.readBytes(path, { maxBytes: Number.NaN }),
      () => android.hash(path, { algorithm: 'crc' }),
    ];
    for (const slip of slips) expect(await codeOf(slip()), `${slip}`).toBe('INVALID_ARGUMENT');
    await expect(android.writeText(path, 'a😀', { encoding: 'latin1' })).rejects.toThrow('U+1F600');
    expect(readFileSync(path, 'utf8')).toBe('old');
  });
});
