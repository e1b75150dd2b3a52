import { buffer } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { openZip } from '../src/index.ts';
import { extractZip } from '../src/node.ts';
import { flavours } from './samples.ts';

const refusal = { name: 'ArchiveError', code: 'INVALID_ARGUMENT' };

describe.each(flavours)('$name', ({ api }) => {
  test('stores every byte of an array with wider elements', async () => {
    const data = new Float64Array([1, 2, 3]).subarray(1);
    const { entries } = await openZip(await buffer(api.createZip([{ name: 'a', data }])));
    expect(new Float64Array((await entries[0].bytes()).buffer)).toEqual(data);
  });

  test.each([[5], [{}], [new ArrayBuffer(1)], [new Blob(['a'])], [[1, 2]]])(
    'refuses %o as data',
    async (data) => {
      await expect(buffer(api.gzip(data))).rejects.toMatchObject(refusal);
      await expect(buffer(api.gunzip(data))).rejects.toMatchObject(refusal);
      await expect(buffer(api.createZip([{ name: 'a', data }]))).rejects.toMatchObject(refusal);
    },
  );

  test.each([[{ 'a.txt': 'text' }], [['a.txt']], [[{ name: 'a', modified: 5 }]]])(
    'refuses %o as entries',
    async (entries) => {
      await expect(buffer(api.createZip(entries))).rejects.toMatchObject(refusal);
    },
  );
});

test.each([
  [Buffer.from('PK'), 'out'],
  ['a.zip', undefined],
  ['a.zip', ''],
])('extracts only from a path and to a path (%#)', async (file, dir) => {
  await expect(extractZip(file, dir)).rejects.toMatchObject(refusal);
});
