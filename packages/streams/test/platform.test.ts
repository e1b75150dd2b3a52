import { once } from 'node:events';
import { createReadStream, createWriteStream, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { buffer, text } from 'node:stream/consumers';
import { startScript } from '@fileferry/tooling/testing/process';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { expect, onTestFinished, test } from 'vitest';
import * as web from '../src/index.ts';
import { copy, observeReadable } from '../src/node.ts';

const data = seededBytes(300_000);

function files() {
  const dir = tempDir();
  writeFileSync(join(dir, 'in'), data);
  return { input: join(dir, 'in'), output: join(dir, 'out') };
}

test('both files are closed by the time a copy settles', async () => {
  const { input, output } = files();
  const ends = [createReadStream(input), createWriteStream(output)] as const;
  await copy(...ends);
  expect(readFileSync(output).equals(data)).toBe(true);
  const failing = [createReadStream(input), createWriteStream(join(output, 'below-a-file'))] as const;
  await expect(copy(...failing)).rejects.toMatchObject({ code: 'ENOTDIR' });
  expect([...ends, ...failing].map((stream) => stream.closed)).toEqual([true, true, true, true]);
});

test('a file that cannot be opened fails the observed stream', async () => {
  const stream = observeReadable(createReadStream(join(tempDir(), 'missing')), { onProgress() {} });
  await expect(buffer(stream)).rejects.toMatchObject({ code: 'ENOENT' });
});

test('a socket that was observed to its end can still answer', async () => {
  const server = createServer({ allowHalfOpen: true }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const client = connect(server.address().port, '127.0.0.1').end(data);
  const [socket] = await once(server, 'connection');
  const bytes = await copy(observeReadable(socket, { onProgress() {} }), createWriteStream(files().output));
  socket.end(`${bytes} bytes`);
  expect(await text(client)).toBe('300000 bytes');
});

test('a stream from before `iterator` existed can be observed', async () => {
  const old = Object.assign(createReadStream(files().input), { iterator: undefined });
  expect((await buffer(observeReadable(old, { onProgress() {} }))).equals(data)).toBe(true);
});

test('Web and Node streams mix', async () => {
  const { output } = files();
  expect(await copy(new Blob([data]).stream(), createWriteStream(output))).toBe(data.length);
  const { readable, writable } = new TransformStream();
  const [, received] = await Promise.all([copy(createReadStream(output), writable), buffer(readable)]);
  expect(received.equals(data)).toBe(true);
});

test("a Web pipe ends although its producer kept the sink's writer", async () => {
  const stream = web.pipe((sink) => void sink.getWriter().write(Buffer.from('kept')));
  expect(await text(stream)).toBe('kept');
});

test('a locked Web stream is refused by name', async () => {
  const sink = new WritableStream();
  sink.getWriter();
  await expect(web.copy(new ReadableStream(), sink)).rejects.toThrow('The sink is locked');
});

test.each(['web', 'node'])('memory stays flat on 3 GB into a slow %s sink', async (flavour) => {
  const { stdout, stderr } = await startScript(new URL('slow-sink.ts', import.meta.url), [flavour]).result;
  expect(stderr).toBe('');
  const { bytes, mostAheadBytes, growthBytes } = JSON.parse(stdout);
  expect(bytes).toBe(3 * 1024 ** 3);
  expect(mostAheadBytes).toBeLessThanOrEqual(8 * 1024 ** 2);
  expect(growthBytes).toBeLessThan(200 * 1024 ** 2);
});

test('a file that is read as text is copied as the bytes that it has', async () => {
  const { input, output } = files();
  await copy(createReadStream(input, 'latin1'), createWriteStream(output));
  expect(readFileSync(output).equals(data)).toBe(true);
});

test('waits that are too long for a timer do not end at once', async () => {
  const counts: number[] = [];
  const meter = web.createProgressMeter({
    intervalMs: Infinity,
    onProgress: ({ bytes }) => counts.push(bytes),
  });
  meter.add(1);
  meter.add(1);
  const taking = web.createRateLimiter(1).take(3e9, AbortSignal.timeout(20));
  await expect(taking).rejects.toMatchObject({ name: 'TimeoutError' });
  meter.finish();
  expect(counts).toEqual([1, 2]);
});
