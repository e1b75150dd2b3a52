import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTree } from './jobs.ts';
import { curl, writeZip } from './peers.ts';
import { type Platform, workplace } from './platform.ts';

/** The tests for a disk that ignores case, forbids some characters in names and has no symbolic links. */
export function testForeignDisk(platform: () => Platform): void {
  test.for(['Screenshot 10:15.png', 'what?.txt'])(
    'an upload named %s is kept or told why not',
    async (name) => {
      const { dir, begin } = workplace(platform());
      mkdirSync(join(dir, 'box'));
      const link = await begin('share', 'box', 'write');
      const { status, body } = await curl(`${link.value}/${encodeURIComponent(name)}`, 'picture');
      const stored = Object.values(readTree(dir));
      expect([
        { status: 201, stored: ['picture'] },
        { status: 400, stored: [], isAboutTheName: true },
      ]).toContainEqual({
        status,
        stored,
        isAboutTheName: status === 201 ? undefined : /\bname\b/i.test(`${body}`),
      });
    },
  );

  test('of two uploads at once whose names differ only by case, one is refused', async () => {
    const { dir, begin } = workplace(platform());
    mkdirSync(join(dir, 'box'));
    const link = await begin('share', 'box', 'write');
    const accepted: Record<string, string> = {};
    for (let round = 0; round < 20; round++) {
      const upload = async (name: string): Promise<number> => {
        const { status } = await fetch(`${link.value}/${name}`, { method: 'PUT', body: name });
        if (status === 201) accepted[`box/${name}`] = name;
        return status;
      };
      const statuses = await Promise.all([`Scan${round}.txt`, `scan${round}.txt`].map(upload));
      expect(statuses.sort()).toEqual([201, 409]);
    }
    expect(readTree(dir)).toEqual(accepted);
  });

  test('unzips names that differ only by case and a symbolic link, and says what it changed', async () => {
    const { dir, run } = workplace(platform());
    await writeZip(join(dir, 'a.zip'), {
      README: 'upper',
      readme: 'lower',
      latest: '-> README',
      'a:b.txt': 'colon',
    });
    const result = await run('unzip', 'a.zip', 'out');
    const warned = (code: string, name: string): unknown => expect.objectContaining({ code, name });
    expect(result).toMatchObject({
      warnings: expect.arrayContaining([
        warned('RENAMED', 'readme'),
        warned('RENAMED', 'a:b.txt'),
        warned('LEFT_OUT', 'latest'),
      ]),
    });
    expect(Object.values(readTree(join(dir, 'out'))).sort()).toEqual(['colon', 'lower', 'upper']);
  });
}
