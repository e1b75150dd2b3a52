import { renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scratchPath } from '@fileferry/disk/node';
import { expect, test } from 'vitest';
import { readTree, startReceiver, writeTree } from './support/devices.ts';

const unfinished = [basename(scratchPath('.', 'a link')), '.film.mp4.0123abcd.part.json'];
const kept = {
  '.env': 'KEY=1',
  '.git/config': '',
  '.gitignore': 'dist/\n',
  'a.log': '',
  'dist/a.js': '',
  'src/a.ts': '',
};
const project = () =>
  writeTree({
    ...kept,
    [unfinished[0]]: 'secret',
    [`src/${unfinished[1]}`]: 'secret',
    [`src/${unfinished[0]}/inner`]: 'secret',
  });

test.each([
  [undefined, Object.keys(kept)],
  [{ hidden: true }, ['a.log', 'dist/a.js', 'src/a.ts']],
  [{ patterns: ['*.log', '/src/', '.*'] }, ['dist/a.js']],
  [{ gitignore: true }, ['.env', '.gitignore', 'a.log', 'src/a.ts']],
])('with exclude %j a folder gives its other files, and never scratch files', async (exclude, names) => {
  const bob = await startReceiver();
  await bob.send({ path: project(), name: 'app' }, { exclude }).result;
  expect(Object.keys(readTree(join(bob.dir, 'app'))).sort()).toEqual(names);
});

test("a folder inside a repository follows the repository's rules", async () => {
  const bob = await startReceiver();
  const repository = writeTree({ '.git/HEAD': '', '.gitignore': '*.pem', 'app/a.pem': '', 'app/b': '' });
  await bob.send(join(repository, 'app'), { exclude: { gitignore: true } }).result;
  expect(Object.keys(readTree(join(bob.dir, 'app')))).toEqual(['b']);
});

test('a file that is named is sent whatever the rules say, unless it is a scratch file', async () => {
  const [bob, dir] = [await startReceiver(), project()];
  expect(await bob.send(join(dir, '.env'), { exclude: { hidden: true } }).result).toMatchObject({ bytes: 5 });
  await expect(bob.send(join(dir, unfinished[0])).result).rejects.toThrow('never sent');
});

test('a misspelt rule sends nothing', async () => {
  const bob = await startReceiver();
  await expect(bob.send(project(), { exclude: { hiden: true } }).result).rejects.toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining('hiden'),
  });
});

test.runIf(process.platform === 'linux')(
  'a .gitignore counts in a folder whose name is not UTF-8',
  async () => {
    const [bob, dir] = [await startReceiver(), writeTree({ 'old/.gitignore': '*.pem', 'old/a.pem': '' })];
    renameSync(join(dir, 'old'), Buffer.from(join(dir, 'dé'), 'latin1'));
    await bob.send({ path: dir, name: 'app' }, { exclude: { gitignore: true } }).result;
    expect(Object.keys(readTree(join(bob.dir, 'app')))).toEqual(['dé/.gitignore']);
  },
);
