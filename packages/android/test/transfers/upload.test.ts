import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { describeOnAndroid } from '../device/jvm.ts';
import { foreignFile, put } from '../device/other-app.ts';
import { shareDevice } from '../device/shared-device.ts';
import { reaches } from '../download/helpers.ts';
import { receive, reply } from './helpers.ts';

const photo = seededBytes(300_000, 'photo');

/** More than the sockets' buffers hold, so that its end is not sent until the server reads on. */
const film = Buffer.alloc(32_000_000, 'film');
const cutEarly = { early: (response) => response.destroy() };
const cutLate = { late: (response) => response.destroy() };

describeOnAndroid('an upload', () => {
  const device = shareDevice(24);
  const upload = (source, url, options = {}) =>
    device().android.upload(source, url, { retryDelayMs: 1, ...options });
  const fileOf = (bytes = photo) => put(join(tempDir(), 'photo.png'), bytes);

  test('sends a file as the body, and gives the reply', async () => {
    const headers = {
      location: '/files/7',
      'set-cookie': 'a=b',
      'content-type': 'text/plain; charset=latin1',
    };
    const { url, arrivals } = await receive(reply(201, Buffer.from('café', 'latin1'), headers));
    const task = upload(fileOf(), url, { headers: { Authorization: 'Bearer 1' } });
    const result = await task.result;
    expect(result).toMatchObject({ status: 201, body: 'café', truncated: false, bytes: photo.length });
    expect(result.location).toBe(new URL('/files/7', url).href);
    expect(result.headers).not.toHaveProperty('set-cookie');
    expect(task.getSnapshot()).toMatchObject({ status: 'done', bytes: photo.length, total: photo.length });
    expect(arrivals).toMatchObject([
      { method: 'POST', headers: { 'content-type': 'image/png', 'content-length': '300000' } },
    ]);
    expect(sha256(arrivals[0].body)).toBe(sha256(photo));
  });

  test('undoes the encoding of a reply, within the limit', async () => {
    const { url } = await receive(
      reply(200, gzipSync('{"id":"é"}'), { 'content-encoding': 'gzip' }),
      reply(200, deflateSync('x'.repeat(1e6)), { 'content-encoding': 'deflate' }),
      reply(200, '', { 'content-encoding': 'gzip' }),
      reply(200, 'unreadable', { 'content-encoding': 'br' }),
    );
    for (const [body, truncated] of [
      ['{"id":"é"}', false],
      ['x'.repeat(20), true],
      ['', false],
      ['', true],
    ]) {
      expect(await upload(fileOf(), url, { maxReplyBytes: 20 }).result).toMatchObject({ body, truncated });
    }
  });

  test('sends any name and fields in a form that Node parses back', async () => {
    const { url, arrivals } = await receive(reply(200));
    const text = fc.string({ unit: fc.constantFrom('a', ' ', '"', ';', '=', 'é', '🚢', '--'), minLength: 1 });
    const source = fileOf();
    await fc.assert(
      fc.asyncProperty(text, text, async (name, value) => {
        const headers = { 'Content-Type': 'multipart/form-data' };
        await upload(source, url, { format: 'multipart', name, field: 'f', fields: { value }, headers })
          .result;
        const { body, headers: sent } = arrivals.at(-1);
        const form = await new Response(body, { headers: sent }).formData();
        expect([...form.keys()]).toEqual(['value', 'f']);
        expect([form.get('value'), form.get('f').name, form.get('f').type]).toEqual([
          value,
          name,
          'image/png',
        ]);
        expect(sha256(Buffer.from(await form.get('f').arrayBuffer()))).toBe(sha256(photo));
      }),
      { numRuns: 15 },
    );
  });

  test('lets no backslash escape the quote that ends a name in a form', async () => {
    const { url, arrivals } = await receive(reply(200));
    const options = { format: 'multipart', name: 'a\\b\\', field: 'f\\', fields: { 'k\\': 'v\\' } };
    await upload(fileOf('x'), url, options).result;
    expect(`${arrivals[0].body}`.match(/name=.*|^v.*/gm)).toEqual([
      'name="k%5C"',
      'v\\',
      'name="f%5C"; filename="a\\b%5C"',
    ]);
  });

  test('sends content of unknown size in chunks, or counts it for a server that insists', async () => {
    const { url, arrivals } = await receive(reply(200), reply(411), reply(200));
    const { uri } = foreignFile(photo, { cursor: 'null-values' });
    await upload(uri, url).result;
    await upload(uri, url).result;
    expect(arrivals.map(({ headers }) => headers['content-length'])).toEqual([
      undefined,
      undefined,
      '300000',
    ]);
    expect(arrivals.map(({ body }) => sha256(body))).toEqual(Array(3).fill(sha256(photo)));
  });

  test('never completes a request with a file that changed under it', async () => {
    const source = fileOf(film);
    const { url, arrivals } = await receive({ early: () => appendFileSync(source, 'more') }, reply(200));
    expect(await upload(source, url).result).toMatchObject({ bytes: film.length + 4 });
    expect(arrivals.map(({ whole }) => whole)).toEqual([false, true]);
  });

  test('gives up on a file that keeps growing', async () => {
    const source = fileOf(film);
    const { url, arrivals } = await receive({ early: () => appendFileSync(source, 'more') });
    await expect(upload(source, url).result).rejects.toMatchObject({ code: 'READ_FAILED' });
    expect(arrivals.map(({ whole }) => whole)).toEqual([false, false, false]);
  });

  test('keeps no more of a reply than maxReplyBytes, though it never ends', async () => {
    const { url } = await receive({ late: (response) => response.write('x'.repeat(100_000)) });
    expect(await upload(fileOf(Buffer.alloc(0)), url, { maxReplyBytes: 5 }).result).toMatchObject({
      body: 'xxxxx',
      truncated: true,
      bytes: 0,
    });
  });

  test('gives the refusal of a server that does not wait for the body', async () => {
    const { url, arrivals } = await receive({
      early: (response) => response.writeHead(413, { connection: 'close' }).end('too big'),
    });
    await expect(upload(fileOf(film), url).result).rejects.toMatchObject({
      name: 'UploadError',
      code: 'HTTP_STATUS',
      status: 413,
      body: 'too big',
    });
    expect(arrivals).toHaveLength(1);
  });

  test.each([
    [200, {}],
    [201, { method: 'PUT' }],
    [303, { format: 'multipart' }],
  ])('does not take a %i for success when the server hangs up before the end', async (status, options) => {
    const { url, arrivals } = await receive({
      early: (response) => response.writeHead(status, { connection: 'close' }).end('thanks'),
    });
    const task = upload(fileOf(film), url, options);
    await expect(task.result).rejects.toMatchObject({
      code: 'UNCONFIRMED',
      message: expect.stringContaining('before the whole file was sent'),
      status,
      body: 'thanks',
    });
    expect(task.getSnapshot().status).toBe('failed');
    expect(arrivals).toMatchObject([{ whole: false }]);
  });

  test('takes the yes of a server that gives it first and then reads to the end', async () => {
    const { url, arrivals } = await receive({
      early: (response) => response.writeHead(200).flushHeaders(),
      late: (response) => response.end('stored'),
    });
    expect(await upload(fileOf(film), url).result).toMatchObject({ body: 'stored', bytes: film.length });
    expect(arrivals[0].body.equals(film)).toBe(true);
  });

  test('does not believe a tus server that claims bytes which were never sent', async () => {
    const headers = { connection: 'close', 'upload-offset': film.length };
    const { url } = await receive(reply(201, '', { location: '/in/1' }), {
      early: (response) => response.writeHead(204, headers).end(),
    });
    await expect(upload(fileOf(film), url, { format: 'tus' }).result).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('outside what was sent'),
    });
  });

  test.each([
    ['whose end was never sent', cutEarly, {}, film],
    ['that was turned away', reply(429), {}, photo],
    ['that was told to come back', reply(503, '', { 'retry-after': '0' }), {}, photo],
    ['that was redirected with its body', reply(307, '', { location: '/there' }), {}, photo],
    ['with PUT, after no answer', cutLate, { method: 'PUT' }, photo],
    ['with an Idempotency-Key, after a 502', reply(502), { headers: { 'Idempotency-Key': 'k' } }, photo],
  ])('repeats a request %s', async (_, first, options, bytes) => {
    const { url, arrivals } = await receive(first, reply(200));
    await upload(fileOf(bytes), url, options).result;
    expect(arrivals).toHaveLength(2);
    expect(sha256(arrivals[1].body)).toBe(sha256(bytes));
  });

  test.each([
    ['a cut', cutLate, {}, { code: 'UNCONFIRMED' }],
    ['a cut, in a form', cutLate, { format: 'multipart' }, { code: 'UNCONFIRMED' }],
    ['silence', {}, { idleTimeoutMs: 500 }, { code: 'UNCONFIRMED' }],
    ['a 502', reply(502), {}, { code: 'HTTP_STATUS', status: 502 }],
    ['a 302', reply(302, '', { location: '/login' }), {}, { code: 'HTTP_STATUS', status: 302 }],
  ])('does not repeat a POST that may have been applied, after %s', async (_, answer, options, error) => {
    const { url, arrivals } = await receive(reply(200), answer, reply(200));
    // On a kept connection OkHttp would repeat it unasked.
    await upload(fileOf(), url).result;
    await expect(upload(fileOf(), url, options).result).rejects.toMatchObject(error);
    expect(arrivals).toHaveLength(2);
  });

  test('is not broken off for an unmetered network once it is all sent', async () => {
    const responses = [];
    const { url, arrivals } = await receive({ late: (response) => responses.push(response) });
    const task = upload(fileOf(), url, { unmetered: true });
    await expect.poll(() => responses).toHaveLength(1);
    await reaches(task, { status: 'finishing' });
    await device().control('transfers.network', { kind: 'cellular' });
    await device().android.listTransfers();
    responses[0].end('ok');
    expect(await task.result).toMatchObject({ body: 'ok' });
    expect(arrivals).toHaveLength(1);
    await device().control('transfers.network', { kind: 'wifi' });
  });

  test('pauses in the middle, starts again and says why', async () => {
    const { url, arrivals } = await receive({ early: (response) => response.req.pause() }, reply(200));
    const task = upload(fileOf(film), url);
    await expect.poll(() => arrivals.length > 0 && task.getSnapshot().bytes > 0).toBe(true);
    task.pause();
    task.resume();
    await task.result;
    expect(task.getSnapshot().restartReason).toBe('no-ranges');
    expect(arrivals.map(({ whole }) => whole)).toEqual([false, true]);
  });

  test('gives up on a server that takes no more bytes', async () => {
    const { url } = await receive({ early: (response) => response.req.pause() });
    const { result } = upload(fileOf(film), url, { idleTimeoutMs: 300, retries: 0 });
    await expect(result).rejects.toMatchObject({ code: 'TIMEOUT' });
  });

  test.each([
    ['READ_FAILED', /no file/i, '/no/such/file', {}],
    ['READ_FAILED', /folder/, '/', {}],
    ['INVALID_ARGUMENT', /absolute path/, 'photo.png', {}],
    ['INVALID_ARGUMENT', /"body" is not an option of upload/, '/x', { body: 'x' }],
    ['INVALID_ARGUMENT', /fields needs the format multipart or tus/, '/x', { fields: { a: 'b' } }],
    ['INVALID_ARGUMENT', /"a" must be a string/, '/x', { format: 'multipart', fields: { a: 1 } }],
    ['INVALID_ARGUMENT', /plain object/, '/x', { format: 'multipart', fields: new FormData() }],
    ['INVALID_ARGUMENT', /no space or comma/, '/x', { format: 'tus', fields: { 'a,b': '' } }],
    ['INVALID_ARGUMENT', /MIME type/, '/x', { type: 'image/png; a="\r\nX: y"' }],
    ['INVALID_ARGUMENT', /method must be one of/, '/x', { method: 'GET' }],
    ['INVALID_ARGUMENT', /Content-Length/, '/x', { headers: { 'Content-Length': '1' } }],
  ])('fails with %s, saying %s, before any request', async (code, message, source, options) => {
    const { url, arrivals } = await receive(reply(200));
    await expect(upload(source, url, options).result).rejects.toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
    expect(arrivals).toEqual([]);
  });

  test('does not send by tus again what a server may have taken whole and moved away', async () => {
    const { url, arrivals } = await receive(reply(201, '', { location: '/in/1' }), cutLate, reply(404));
    await expect(upload(fileOf(), url, { format: 'tus' }).result).rejects.toMatchObject({
      code: 'UNCONFIRMED',
    });
    expect(arrivals.map(({ method }) => method)).toEqual(['POST', 'PATCH', 'HEAD']);
  });

  test('says so when the URL is no tus endpoint', async () => {
    const { url } = await receive(reply(200, '<html>'));
    await expect(upload(fileOf(), url, { format: 'tus' }).result).rejects.toMatchObject({
      code: 'BAD_RESPONSE',
      message: expect.stringContaining('tus endpoint'),
    });
  });
});
