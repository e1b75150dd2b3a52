import {
  chmodSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createPublicFileProvider } from '@fileferry/provider/node';
import { expect, test } from 'vitest';
import { bytesOf, ROOT, setUpFiles, textOf } from './files.ts';

const uri = `${ROOT}/docs/a.txt`;

test('describes files, folders and what does not exist yet', async () => {
  const { files, path, dir } = setUpFiles({ 'Photo 1.JPG': '123', png: '' });
  const photo = files.getUriForFile(path('Photo 1.JPG'), { displayName: 'été.txt' });
  expect(await files.query(photo)).toMatchObject({ kind: 'file', displayName: 'été.txt', size: 3 });
  expect([await files.getFileForUri(photo), await files.getFileForUri(ROOT)]).toEqual([
    path('Photo 1.JPG'),
    dir,
  ]);
  expect(await files.getType(photo)).toBe('image/jpeg');
  expect(await files.getType(`${ROOT}/png`)).toBe('application/octet-stream');
  expect(await files.query(`${ROOT}/no/such.pdf`)).toMatchObject({
    kind: 'missing',
    displayName: 'such.pdf',
    size: 0,
  });
  expect(await files.query(files.getUriForFile(dir))).toMatchObject({
    uri: ROOT,
    kind: 'folder',
    displayName: 'files',
  });
});

test.each([
  ['w', 'XY'],
  ['wt', 'XY'],
  ['wa', 'alphaXY'],
  ['rw', 'XYpha'],
  ['rwt', 'XY'],
])('mode %s leaves %s, and creates files but not folders', async (mode, expected) => {
  const { files, path } = setUpFiles();
  for (const name of ['docs/a.txt', 'new.txt']) {
    const file = await files.openFile(`${ROOT}/${name}`, mode);
    await Promise.all([file.write(bytesOf('X')), file.write(bytesOf('Y')), file.close()]);
  }
  expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe(expected);
  expect(readFileSync(path('new.txt'), 'utf8')).toBe('XY');
  await expect(files.openFile(`${ROOT}/no/new.txt`, mode)).rejects.toMatchObject({ code: 'NOT_FOUND' });
});

test('a file does only what its mode allows, and nothing once it is closed', async () => {
  const { files } = setUpFiles();
  const [reading, writing] = [await files.openFile(uri, 'r'), await files.openFile(uri, 'wa')];
  const buffer = new Uint8Array(9);
  expect(textOf(buffer.subarray(0, await reading.read(buffer, 2)))).toBe('pha');
  await expect(reading.write(buffer)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  await expect(writing.read(buffer, 0)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  await Promise.all([reading.close(), reading.close(), writing.close()]);
  await expect(reading.read(buffer, 0)).rejects.toThrow(/is closed/);
  await expect(files.openFile(uri, 'wr')).rejects.toThrow(/Use one of r, w, wt, wa, rw, rwt/);
});

test('errors name the URI and no real path', async () => {
  const { files } = setUpFiles();
  await expect(files.openFile(`${ROOT}/no.txt`, 'r')).rejects.toThrow(
    /^content:\/\/app\/files\/no.txt does not exist, or its folder does not\.$/,
  );
});

test('deletes files and empty folders only', async () => {
  const { files, path } = setUpFiles();
  const results = [];
  for (const name of ['docs', 'docs/a.txt', 'docs/a.txt', 'docs'])
    results.push(await files.delete(`${ROOT}/${name}`));
  expect(results).toEqual([false, true, false, true]);
  expect(readdirSync(path(''))).toEqual(['docs-private']);
  await expect(files.delete(ROOT)).rejects.toMatchObject({ code: 'NOT_A_FILE' });
});

test('replaces all at once, keeps a private file private, and leaves nothing after a failure', async () => {
  const { files, path } = setUpFiles();
  chmodSync(path('docs/a.txt'), 0o600);
  async function* failing() {
    yield bytesOf('half');
    expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('alpha');
    expect(await files.list(`${ROOT}/docs`)).toHaveLength(1);
    throw new Error('source broke');
  }
  await expect(files.replace(uri, failing())).rejects.toThrow('source broke');
  expect(readdirSync(path('docs'))).toEqual(['a.txt']);
  await files.replace(uri, [bytesOf('new')]);
  expect(readFileSync(path('docs/a.txt'), 'utf8')).toBe('new');
  expect(statSync(path('docs/a.txt')).mode & 0o777).toBe(0o600);
});

test('without overwrite, a file that appears meanwhile is kept', async () => {
  const { files, path } = setUpFiles();
  async function* racing() {
    yield bytesOf('late');
    writeFileSync(path('b.txt'), 'first');
  }
  await expect(files.replace(`${ROOT}/b.txt`, racing(), { overwrite: false })).rejects.toMatchObject({
    code: 'EXISTS',
  });
  expect(readFileSync(path('b.txt'), 'utf8')).toBe('first');
});

test('a public provider never writes, and keeps to its root', async () => {
  const { dir, path } = setUpFiles();
  mkdirSync(path('empty'));
  symlinkSync('../root-private/secret.txt', path('out'));
  const files = createPublicFileProvider({ authority: 'app', roots: [{ name: 'files', dir }] });
  for (const attempt of [
    ...['w', 'wt', 'wa', 'rw', 'rwt'].map((mode) => () => files.openFile(uri, mode)),
    () => files.delete(`${ROOT}/empty`),
    () => files.replace(uri, []),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  }
  await expect(files.openFile(`${ROOT}/out`, 'r')).rejects.toMatchObject({ code: 'OUTSIDE_ROOT' });
});
