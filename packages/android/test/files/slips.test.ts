import { readFileSync } from 'node:fs';
import { codeOf } from '@fileferry/tooling/contracts/files';
import { expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { put } from '../device/other-app.ts';
import { describeEachStore } from './stores.ts';

describeOnAndroid('a slip loses nothing', () => {
  describeEachStore(({ setUp }) => {
    test('a path that names nothing below the folder does not delete the folder', async () => {
      const { android, at, put, tree } = setUp();
      await put('a', 'kept');
      for (const path of ['.', './', './/.']) {
        expect(await codeOf(android.delete(at(path), { recursive: true })), path).toBe('INVALID_ARGUMENT');
      }
      expect(await tree()).toEqual({ a: 'kept' });
      expect(await android.delete(at('./a'))).toBe(true);
    });

    test('a source is not replaced by an archive that leaves it out', async () => {
      const { android, at, put, tree } = setUp();
      await put('a', 'kept');
      await put('b', 'too');
      for (const sources of [at('a'), [at('b'), { file: at('./a'), name: 'c' }]]) {
        expect(await codeOf(android.zip(sources, at('a')))).toBe('INVALID_ARGUMENT');
      }
      expect(await tree()).toEqual({ a: 'kept', b: 'too' });
    });

    test("another library's way to append or to seek is refused", async () => {
      const { android, at, put, tree } = setUp();
      await put('a', 'kept');
      for (const options of [{ flag: 'a' }, { position: 4 }, { append: 1 }, true]) {
        const codes = [
          await codeOf(android.writeText(at('a'), 'x', options)),
          await codeOf(android.writeBytes(at('a'), Uint8Array.of(1), options)),
          await codeOf(android.readText(at('a'), options)),
          await codeOf(android.readBytes(at('a'), options)),
        ];
        expect(codes, JSON.stringify(options)).toEqual(Array(4).fill('INVALID_ARGUMENT'));
      }
      expect(await tree()).toEqual({ a: 'kept' });
    });

    test('text is appended in the encoding that the file is read in', async () => {
      const { android, at, dir } = setUp();
      const utf16 = (text) => Buffer.from(text, 'utf16le');
      for (const [encode, encoding] of [
        [(text) => utf16(`\ufeff${text}`)],
        [(text) => utf16(`\ufeff${text}`).swap16(), 'utf-16'],
        [(text) => Buffer.from(`\ufeff${text}`), 'windows-1252'],
        [utf16],
        [(text) => Buffer.from(text, 'latin1'), 'windows-1252'],
      ]) {
        put(`${dir}/a.csv`, encode('name;price\r\n'));
        await android.writeText(at('a.csv'), 'Café;3', { append: true, encoding });
        expect(readFileSync(`${dir}/a.csv`)).toEqual(encode('name;price\r\nCafé;3'));
      }
    });
  });
});
