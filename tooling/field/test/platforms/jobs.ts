import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { TestProcess } from '@fileferry/tooling/testing/process';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { outputOf } from '../../src/project.ts';
import { curl, film, type Origin, outgrowSocketBuffers, startOrigin, writeZip } from './peers.ts';
import { type Platform, type Runtime, workplace } from './platform.ts';

const FILM = 'the film';

/** Every file below `dir` with its text, so that a stray scratch file shows too. */
export function readTree(dir: string): Record<string, string> {
  const files = readdirSync(dir, { recursive: true, withFileTypes: true }).filter(
    (entry) => !entry.isDirectory(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => {
      const bytes = readFileSync(join(parentPath, name));
      const text = bytes.length > 1000 ? (bytes.equals(film) ? FILM : sha256(bytes)) : `${bytes}`;
      return [relative(dir, join(parentPath, name)), text];
    }),
  );
}

/** The tests that every platform passes. Each checks, from outside, what the app left on disk or served. */
export function testEveryJob(platform: () => Platform): void {
  let origin: Origin;
  beforeAll(async () => {
    origin = await startOrigin();
  });
  afterAll(() => origin?.stop());

  test('downloads over HTTPS in ranges, and keeps a file of the same name', async () => {
    const { dir, run } = workplace(platform());
    writeFileSync(join(dir, 'ca.pem'), origin.ca);
    mkdirSync(join(dir, 'films'));
    writeFileSync(join(dir, 'films/film.bin'), 'mine');
    expect(await run('download', origin.secureUrl, 'films')).toEqual({ bytes: film.length });
    expect(readTree(join(dir, 'films'))).toEqual({ 'film.bin': 'mine', 'film (1).bin': FILM });
  });

  test('resumes a download that was killed', async () => {
    const { dir, start, run } = workplace(platform());
    await start('dieWhileDownloading', origin.plainUrl).result;
    expect(readdirSync(dir)).not.toContain('film.bin');
    const { resumedFrom } = (await run('resume', origin.plainUrl)) as { resumedFrom: number };
    expect(resumedFrom).toBeGreaterThan(0);
    expect(readTree(dir)).toEqual({ 'film.bin': FILM });
  });

  test('shares a file, and revoking cuts a download that is running', async () => {
    const { dir, begin } = workplace(platform());
    writeFileSync(join(dir, 'film.bin'), film);
    const link = await begin('share', 'film.bin', 'read');
    expect(sha256((await curl(link.value)).body)).toBe(sha256(film));
    outgrowSocketBuffers(join(dir, 'film.bin'));
    const stalled = await fetch(link.value);
    await link.next();
    await expect(stalled.arrayBuffer().then(({ byteLength }) => byteLength)).rejects.toThrow('terminated');
    expect((await curl(link.value)).status).toBe(404);
    await link.finish();
  });

  test('takes uploads into a box, which replaces nothing', async () => {
    const { dir, begin } = workplace(platform());
    mkdirSync(join(dir, 'box'));
    const link = await begin('share', 'box', 'write');
    expect((await curl(`${link.value}/Caf%C3%A9.bin`, film)).status).toBe(201);
    expect((await curl(`${link.value}/Caf%C3%A9.bin`, 'another')).status).toBe(409);
    await link.next();
    await link.finish();
    expect(readTree(dir)).toEqual({ 'box/Café.bin': FILM });
  });

  test('unzips, and then over what is there', async () => {
    const { dir, run } = workplace(platform());
    const files = { '.gitignore': 'dist', 'src/.env': 'A=1', 'src/Zoë.txt': 'one' };
    await writeZip(join(dir, 'a.zip'), files);
    await writeZip(join(dir, 'b.zip'), { 'src/Zoë.txt': 'two' });
    expect(await run('unzip', 'a.zip', 'out')).toMatchObject({ files: Object.keys(files) });
    expect(await run('unzip', 'b.zip', 'out', 'overwrite')).toMatchObject({ files: ['src/Zoë.txt'] });
    expect(readTree(join(dir, 'out'))).toEqual({ ...files, 'src/Zoë.txt': 'two' });
  });

  test('keeps the preferences of two processes that write at once', async () => {
    const { begin, run } = workplace(platform());
    const writers = await Promise.all(['a', 'b'].map((name) => begin('count', 'prefs/app.xml', name)));
    await Promise.all(writers.map((writer) => writer.finish()));
    expect(await run('readPreferences', 'prefs/app.xml')).toEqual({ count: 40, a: 'Zoë', b: 'Zoë' });
  });

  test("syncs a repository's write after its process was killed", async () => {
    const { start, run } = workplace(platform());
    await start('dieAfterWriting', 'data/app.db').result;
    expect(await run('sync', 'data/app.db')).toEqual({
      notes: [
        { id: 1, title: 'From the server' },
        { id: 2, title: 'Written offline', accepted: true },
      ],
      unsent: [],
      // Only macOS acts on it, and there a commit would not survive a power cut without it.
      fullfsync: 1,
    });
  });

  test('sends a file to a nearby device, and receives it', async () => {
    const { dir, begin, run } = workplace(platform());
    writeFileSync(join(dir, 'film.bin'), film);
    const receiver = await begin<string[]>('receive', 'inbox');
    expect(await run('send', ...receiver.value, 'film.bin')).toEqual(['film.bin']);
    await receiver.finish();
    expect(readTree(join(dir, 'inbox'))).toEqual({ 'film.bin': FILM });
  });
}

/** The command's main jobs, for a platform that can run it. */
export function testTheCommand(platform: () => Runtime): void {
  test('the command gets a file, shares it and revokes the link from another process', async () => {
    const origin = await startOrigin();
    onTestFinished(origin.stop);
    const { dir } = workplace(platform());
    const fileferry = (...args: string[]): TestProcess => platform().command(args, dir);
    await outputOf(fileferry('get', origin.plainUrl));
    const { id, url } = JSON.parse(await fileferry('share', 'film.bin', '--port', '0', '--json').nextLine());
    expect(sha256((await curl(url)).body)).toBe(sha256(film));
    expect(await outputOf(fileferry('links'))).toContain(id);
    await outputOf(fileferry('revoke', id));
    // The server may have ended with its last link.
    expect([0, 404]).toContain((await curl(url)).status);
  });
}
