import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { saveFile, saveFileSync, scratchPath, tryLock, updateFile } from '../src/node.ts';
import { contentsOf } from './helpers.ts';

/** Writes a file that nobody has touched for years. */
function writeOld(path, content) {
  fs.writeFileSync(path, content);
  fs.utimesSync(path, 1, 1);
  return path;
}

describe('a file that is not a lock', () => {
  it.each(['notes', '{"host":"db","port":5432}', '\0\0\0 ftyp', '[1]', 'null', '{"a":'])(
    'is not taken for an abandoned one: %s',
    (content) => {
      const dir = tempDir();
      expect(() => tryLock(writeOld(join(dir, 'data'), content))).toThrow(
        expect.objectContaining({ code: 'EEXIST', message: expect.stringMatching(/data is not a lock/) }),
      );
      expect(contentsOf(dir)).toEqual({ data: content });
    },
  );

  it('is told from a lock that a power cut damaged', () => {
    const dir = tempDir();
    const path = join(dir, 'a.lock');
    const first = tryLock(path);
    const whole = fs.readFileSync(path, 'utf8');
    first.release();
    const torn = Array.from(whole, (_, length) => whole.slice(0, length));
    for (const content of [...torn, '\0'.repeat(whole.length)]) tryLock(writeOld(path, content)).release();
    tryLock(writeOld(`${scratchPath(dir)}.lock`, 'any bytes')).release();
    expect(contentsOf(dir)).toEqual({});
  });

  it('stays in the folder FILE.lock', async () => {
    const dir = tempDir();
    fs.mkdirSync(join(dir, 'a.lock'));
    writeOld(join(dir, 'a.lock/notes.1.txt'), 'mine');
    await updateFile(join(dir, 'a'), () => 'new');
    expect(contentsOf(dir)).toEqual({ a: 'new', [join('a.lock', 'notes.1.txt')]: 'mine' });
  });
});

it('releases a lock with a relative path after the working folder changed', () => {
  const [dir, before] = [tempDir(), process.cwd()];
  onTestFinished(() => process.chdir(before));
  process.chdir(dir);
  const lock = tryLock('a.lock');
  process.chdir(before);
  lock.release();
  expect(contentsOf(dir)).toEqual({});
});

it.skipIf(process.platform === 'win32').each([
  ['saveFile', (path) => saveFile(path, 'new')],
  ['saveFileSync', async (path) => saveFileSync(path, 'new')],
  ['updateFile', (path) => updateFile(path, () => 'new')],
])('%s does not put a file in the place of a pipe or a device', async (_, save) => {
  const dir = tempDir();
  execFileSync('mkfifo', [join(dir, 'pipe')]);
  fs.symlinkSync('pipe', join(dir, 'link'));
  for (const name of ['pipe', 'link']) {
    await expect(save(join(dir, name))).rejects.toMatchObject({
      code: 'EINVAL',
      message: expect.stringMatching(/pipe is a device, pipe or socket/),
    });
  }
  expect([fs.statSync(join(dir, 'pipe')).isFIFO(), fs.readdirSync(dir)]).toEqual([true, ['link', 'pipe']]);
});

it('refuses a draft that is the file itself', async () => {
  const dir = tempDir();
  const file = writeOld(join(dir, 'a'), 'old');
  fs.symlinkSync('.', join(dir, 'here'));
  for (const draft of [file, join(dir, 'here/a')]) {
    await expect(saveFile(file, 'new', { draft })).rejects.toThrow(/cannot be its own draft/);
  }
  expect(fs.readFileSync(file, 'utf8')).toBe('old');
});

it.each([undefined, null, 5, { a: 1 }, new ArrayBuffer(1), Promise.resolve('a')])(
  'says what content may be, given %o',
  async (content) => {
    const dir = tempDir();
    await expect(saveFile(join(dir, 'a'), content)).rejects.toThrow(/must be text, bytes or a stream/);
    expect(contentsOf(dir)).toEqual({});
  },
);

it('aborts while the stream is silent, and ends the stream when it next speaks', async () => {
  const dir = tempDir();
  const [stream, controller] = [new PassThrough(), new AbortController()];
  const saving = saveFile(writeOld(join(dir, 'a'), 'old'), stream, { signal: controller.signal });
  stream.write('new');
  await vi.waitFor(() => expect(Object.values(contentsOf(dir))).toContain('new'));
  controller.abort('stop');
  await expect(saving).rejects.toBe('stop');
  expect(contentsOf(dir)).toEqual({ a: 'old' });
  stream.write('late');
  await vi.waitFor(() => expect(stream.destroyed).toBe(true));
  expect(contentsOf(dir)).toEqual({ a: 'old' });
});

it('names the file, and not its draft, when the folder is missing', async () => {
  const path = join(tempDir(), 'missing/a$&.txt');
  await expect(saveFile(path, 'new')).rejects.toMatchObject({
    code: 'ENOENT',
    path,
    message: `ENOENT: no such file or directory, open '${path}'`,
  });
});
