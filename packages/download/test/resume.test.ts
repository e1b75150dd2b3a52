import {
  appendFileSync,
  cpSync,
  linkSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { scriptCommand, startProcess, startScript } from '@fileferry/tooling/testing/process';
import { sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { digestOf } from '../src/node/digest.ts';
import { download } from '../src/node.ts';
import { fileIn, files, hashOf, setUp } from './helpers.ts';

const child = new URL('child.ts', import.meta.url);
const CUT = { file: 'v1', cutAfter: 70_000 };

/** Leaves a partial file of 70,000 bytes. */
async function interrupted(replies = [CUT, { file: 'v1' }], options = {}) {
  const context = await setUp(replies);
  const { url, dir, to } = context;
  await expect(download(url, { to, retries: 0, ...options }).result).rejects.toMatchObject({
    code: 'NETWORK',
  });
  return { ...context, part: fileIn(dir, '.part'), state: fileIn(dir, '.json') };
}

/** Runs the download again, checks the outcome and returns the last snapshot. */
async function finish({ url, dir, to }, options = {}, content = files.v1) {
  const task = download(url, { to, ...options });
  await task.result;
  expect([hashOf(to), readdirSync(dir)]).toEqual([sha256(content), ['out']]);
  return task.getSnapshot();
}

it('saves one whole version, however replies are cut, bent or changed', async () => {
  const reply = fc.record({
    file: fc.constantFrom('v1', 'v1', 'v1', 'v2'),
    cutAfter: fc.oneof(fc.nat(200_000), fc.nat(3)),
    framing: fc.constantFrom('length', 'chunked'),
    range: fc.constantFrom('honour', 'honour', 'ignore', 'ignore-if-range'),
    shiftRange: fc.constantFrom(0, 0, -100, 100),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(reply, { minLength: 1, maxLength: 5 }), async (replies) => {
      const { server, url, to } = await setUp([...replies, { file: 'v1' }]);
      await download(url, { to, retryDelayMs: 0 }).result;
      const last = replies[server.requests.length - 1]?.file ?? 'v1';
      expect(hashOf(to)).toBe(sha256(files[last]));
    }),
    { numRuns: 50 },
  );
});

it('continues from exactly where the connection was cut', async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 199_999 }), async (cutAfter) => {
      const context = await interrupted([{ file: 'v1', cutAfter }, { file: 'v1' }]);
      expect(await finish(context)).toMatchObject({ resumedFrom: cutAfter, restartReason: undefined });
    }),
    { numRuns: 25 },
  );
});

describe('a later call', () => {
  it('starts again when the file has changed meanwhile', async () => {
    const context = await interrupted([CUT, { file: 'v2' }]);
    expect(await finish(context, {}, files.v2)).toMatchObject({ resumedFrom: 0, restartReason: 'changed' });
  });

  it("does not continue another URL's bytes", async () => {
    const context = await interrupted([CUT, { file: 'v2', headers: { etag: '"v1"' } }]);
    expect(await finish({ ...context, url: `${context.url}?other` }, {}, files.v2)).toMatchObject({
      resumedFrom: 0,
    });
  });

  it('believes the disk when the partial file is shorter than its state says', async () => {
    const context = await interrupted();
    truncateSync(context.part, 1000);
    expect(await finish(context)).toMatchObject({ resumedFrom: 1000 });
  });

  it('drops bytes that were not flushed before the machine restarted', async () => {
    const context = await interrupted();
    const state = JSON.parse(readFileSync(context.state, 'utf8'));
    writeFileSync(context.state, JSON.stringify({ ...state, boot: 'an earlier one' }));
    appendFileSync(context.part, Buffer.alloc(50_000));
    expect(await finish(context)).toMatchObject({ resumedFrom: 70_000 });
  });

  it.each(['', '\0\0\0\0', 'null', '{"version":1}'])('starts again from the state %j', async (text) => {
    const context = await interrupted();
    writeFileSync(context.state, text);
    expect(await finish(context)).toMatchObject({ resumedFrom: 0, restartReason: 'damaged' });
  });

  it('fetches afresh when kept bytes fail the checksum', async () => {
    const context = await interrupted();
    writeFileSync(context.part, Buffer.alloc(70_000));
    expect(await finish(context, { sha256: sha256(files.v1) })).toMatchObject({ restartReason: 'damaged' });
  });

  it('lets a checksum stand in for a validator', async () => {
    const options = { sha256: sha256(files.v1) };
    const headers = { etag: null };
    const context = await interrupted(
      [
        { ...CUT, headers },
        { file: 'v1', headers },
      ],
      options,
    );
    expect(await finish(context, options)).toMatchObject({ resumedFrom: 70_000 });
  });

  it('asks whether a complete partial file is still current', async () => {
    const context = await interrupted();
    const state = JSON.parse(readFileSync(context.state, 'utf8'));
    writeFileSync(context.state, JSON.stringify({ ...state, ranges: [[0, 200_000]] }));
    writeFileSync(context.part, files.v1);
    await finish(context);
    expect(context.server.requests[1].headers.range).toBe('bytes=199999-');
  });

  it('never writes into a published file that is still linked to the partial one', async () => {
    const context = await interrupted([CUT, { file: 'v2' }]);
    const published = join(context.dir, 'published');
    linkSync(context.part, published);
    rmSync(context.state);
    await download(context.url, { to: context.to }).result;
    expect(hashOf(published)).toBe(sha256(files.v1.subarray(0, 70_000)));
  });
});

describe('stored state', () => {
  it('holds no credentials', async () => {
    const { server, dir, to } = await setUp([CUT]);
    const url = `${server.origin.replace('//', '//me:secret@')}/file?token=secret`;
    const error = await download(url, { to, retries: 0, headers: { 'x-key': 'secret' } }).result.catch(
      (e) => e,
    );
    expect(error.message + readFileSync(fileIn(dir, '.json'))).not.toContain('secret');
  });

  it('opens format 1', async () => {
    const text = Buffer.from('The first half, and then the second half.\n');
    const context = await setUp([{ file: 'text' }], { files: { text } });
    cpSync(new URL('../../../tooling/formats/download-part-v1', import.meta.url), context.dir, {
      recursive: true,
    });
    // The sample's URL had another port.
    const state = fileIn(context.dir, '.json');
    const sampleIdentity = digestOf('http://127.0.0.1:8080/file.bin');
    writeFileSync(
      state,
      readFileSync(state, 'utf8').replace(sampleIdentity, sha256(context.url).slice(0, 32)),
    );
    expect(await finish(context, {}, text)).toMatchObject({ resumedFrom: 15 });
  });

  it('refuses a newer format and keeps its files', async () => {
    const { url, to, part, state } = await interrupted();
    writeFileSync(state, '{"version":2}');
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'NEWER_FORMAT' });
    expect([statSync(part).size, readFileSync(state, 'utf8')]).toEqual([70_000, '{"version":2}']);
  });
});

describe('another process', () => {
  const partBytes = (dir) => statSync(fileIn(dir, '.part'), { throwIfNoEntry: false })?.size;

  it('holds the destination while it lives, and loses no byte to kill -9', async () => {
    const context = await setUp([{ file: 'v1', stallAfter: 70_000 }, { file: 'v1' }]);
    const { url, dir, to } = context;
    writeFileSync(to, 'old');
    const other = startScript(child, ['download', url, JSON.stringify({ to })]);
    await expect.poll(() => partBytes(dir)).toBe(70_000);
    await expect(download(url, { to }).result).rejects.toMatchObject({ code: 'DESTINATION_BUSY' });
    await other.kill();
    expect(readFileSync(to, 'utf8')).toBe('old');
    expect(await finish(context)).toMatchObject({ resumedFrom: 70_000 });
  });

  it('leaves parallel ranges that can be continued after kill -9', async () => {
    const context = await setUp([{ file: 'big', stallAfter: 300_000 }]);
    const { server, url, dir, to } = context;
    const other = startScript(child, ['download', url, JSON.stringify({ to, connections: 4 })]);
    const saved = () =>
      JSON.parse(readFileSync(fileIn(dir, '.json'), 'utf8')).ranges.map(([from, end]) => end - from);
    await expect.poll(saved).toEqual([300_000, 300_000, 300_000, 300_000]);
    await other.kill();
    server.release();
    expect(await finish(context, { connections: 2 }, files.big)).toMatchObject({ resumedFrom: 1_200_000 });
  });

  it('stops at once when no more can be written, and keeps what fitted', async () => {
    const context = await setUp([{ file: 'big' }]);
    const { server, url, to } = context;
    const { args, env } = scriptCommand(child);
    const line = [process.execPath, ...args, 'download', url, JSON.stringify({ to })];
    // A limit on file size makes the kernel take part of a write and refuse the rest, as a full disk does.
    const limited = startProcess('sh', ['-c', 'ulimit -f 2000; exec "$@"', 'sh', ...line], { env });
    expect(await limited.result).toMatchObject({ stdout: 'DISK_FULL\n', code: 0 });
    expect(server.requests).toHaveLength(1);
    const fitted = partBytes(context.dir);
    expect(await finish(context, {}, files.big)).toMatchObject({ resumedFrom: fitted });
  });
});
