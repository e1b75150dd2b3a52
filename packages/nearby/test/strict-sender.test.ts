import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { alice, bob, mailbox, readTree, startReceiver, until } from './support/devices.ts';
import { isAcceptable, startStrictPeer, strictSender } from './support/strict-peer.ts';

async function setUp(options = {}) {
  const receiver = await startReceiver(options);
  const app = strictSender(alice, receiver.port);
  return { receiver, app, declare: app.declare };
}

describe('receiving from the app', () => {
  test('info and register describe this device, with the fingerprint of its certificate', async () => {
    const { app } = await setUp();
    const replies = [
      await app.get('info'),
      await app.get(`/api/localsend/v1/info?fingerprint=${alice.fingerprint}`),
      await app.post('register', JSON.stringify(app.info)),
    ];
    for (const { status, json, certificate } of replies) {
      expect(status).toBe(200);
      expect(isAcceptable(certificate)).toBe(true);
      expect(json).toEqual({
        alias: 'Bob',
        version: '2.1',
        deviceModel: 'fileferry',
        deviceType: 'headless',
        fingerprint: sha256(certificate).toUpperCase(),
        download: false,
      });
    }
  });

  test('chunked uploads arrive, with dates in nanoseconds and dates that are none', async () => {
    const { receiver, app, declare } = await setUp();
    const big = seededBytes(3_000_000);
    const session = await app.offer([
      declare('a', big, { metadata: { modified: '2021-01-01T12:00:00.123456789+02:00' } }),
      declare('b', 'b', { metadata: { modified: 'yesterday' }, sha256: null }),
    ]);
    expect(await Promise.all([session.upload('a', big), session.upload('b', 'b')])).toEqual([200, 200]);
    expect(readTree(receiver.dir, sha256)).toEqual({ a: sha256(big), b: sha256('b') });
    expect(statSync(join(receiver.dir, 'a')).mtime.toISOString()).toBe('2021-01-01T10:00:00.123Z');
  });

  test('a file is not there until it is whole', async () => {
    const { receiver, app, declare } = await setUp();
    const session = await app.offer([declare('a', 'abcd')]);
    const { outgoing, reply } = app.open(session.pathOf('a'));
    outgoing.write('ab');
    await until(await receiver.transfers.next(), ({ progress }) => progress.bytes === 2);
    expect(readdirSync(receiver.dir)).toEqual([expect.stringMatching(/^\.fileferry-.*\.part$/)]);
    outgoing.end('cd');
    expect((await reply).status).toBe(200);
    expect(readTree(receiver.dir)).toEqual({ a: 'abcd' });
  });

  test('the sender is its certificate, whatever it claims, and its name is made printable', async () => {
    const messages = mailbox();
    const { app, declare } = await setUp({ onMessage: messages.push });
    Object.assign(app.info, { fingerprint: bob.fingerprint, alias: 'Eve\u001b[2J\n\u202e' });
    expect((await app.offer([declare('m', 'hi', { fileType: 'text/plain', preview: 'hi' })])).status).toBe(
      204,
    );
    expect((await messages.next()).from).toMatchObject({ alias: 'Eve [2J', fingerprint: alice.fingerprint });
  });

  test('a text file with a shortened preview is a file', async () => {
    const { app, declare } = await setUp({ onMessage: () => {} });
    expect(
      (await app.offer([declare('m', 'hi there', { fileType: 'text/plain', preview: 'hi' })])).status,
    ).toBe(200);
  });

  test('a token is good once, for its file and its sender', async () => {
    const { receiver, app, declare } = await setUp({ onOffer: ({ files }) => files.slice(0, 2) });
    const session = await app.offer([declare('a', 'a'), declare('b', 'b'), declare('unwanted', 'c')]);
    const path = session.pathOf('a');
    const statusOf = async (sender, to) => (await sender.post(to, 'a')).status;
    expect(Object.keys(session.json.files)).toEqual(['a', 'b']);
    expect(await statusOf(app, 'upload?fileId=a')).toBe(400);
    expect(await statusOf(app, `${path}x`)).toBe(403);
    expect(await statusOf(app, path.replace('fileId=a', 'fileId=b'))).toBe(403);
    expect(await statusOf(app, path.replace('fileId=a', 'fileId=unwanted'))).toBe(403);
    expect(await statusOf(app, path.replace('sessionId=', 'sessionId=x'))).toBe(403);
    const stranger = strictSender(bob, receiver.port);
    expect(await statusOf(stranger, path)).toBe(403);
    await stranger.post(`cancel?sessionId=${session.json.sessionId}`);
    expect([await statusOf(app, path), await statusOf(app, path)]).toEqual([200, 403]);
    expect(readTree(receiver.dir)).toEqual({ a: 'a' });
  });

  test('whatever is uploaded in whatever order, exactly the files that came right are kept', async () => {
    const { receiver, app, declare } = await setUp({
      onOffer: ({ files }) => ({ files, dir: `run${run++}` }),
    });
    const bodies = { right: 'abc', wrong: 'xyz', short: 'ab', long: 'abcd' };
    const uploads = fc.tuple(
      fc.constantFrom('a', 'b'),
      fc.constantFrom('wrong', 'wrong', ...Object.keys(bodies)),
    );
    let run = 0;
    const property = fc.asyncProperty(fc.array(uploads, { maxLength: 6 }), async (steps) => {
      const session = await app.offer([declare('a', 'abc'), declare('b', 'abc')]);
      const triesLeft = { a: 3, b: 3 };
      const kept = {};
      for (const [id, kind] of steps) {
        const expected = triesLeft[id] === 0 ? 403 : { right: 200, wrong: 422, short: 500, long: 500 }[kind];
        expect(await session.upload(id, bodies[kind])).toBe(expected);
        triesLeft[id] = expected === 422 ? triesLeft[id] - 1 : 0;
        if (expected === 200) kept[id] = 'abc';
      }
      await app.post(`cancel?sessionId=${session.json.sessionId}`);
      const { dir, files, missing, error } = await receiver.receipts.next();
      expect(readTree(dir)).toEqual(kept);
      expect(files.map(({ name }) => name)).toEqual(Object.keys(kept).sort());
      expect(files.length + missing.length).toBe(2);
      expect(error === undefined).toBe(missing.length === 0);
    });
    const allWrong = ['wrong', 'wrong', 'wrong', 'right'].map((kind) => ['a', kind]);
    await fc.assert(property, { numRuns: 20, examples: [[allWrong]] });
    expect(receiver.receipts.values).toEqual([]);
  });

  test('a sender that gives up after a checksum mismatch leaves that as the cause', async () => {
    const { receiver, app, declare } = await setUp();
    const session = await app.offer([declare('a', 'abc')]);
    expect(await session.upload('a', 'xyz')).toBe(422);
    await app.post(`cancel?sessionId=${session.json.sessionId}`);
    expect((await receiver.receipts.next()).error).toMatchObject({ code: 'CHECKSUM_MISMATCH' });
  });

  test.each([
    ['hanging up', ({ outgoing }) => outgoing.destroy()],
    ['a cancel without an id', (_, app) => app.post('cancel')],
  ])('%s withdraws a pending offer', async (_, withdraw) => {
    const offers = mailbox();
    const { app, declare } = await setUp({
      onOffer: (offer) => offer.files.length > 1 || new Promise(() => offers.push(offer)),
    });
    const pending = app.open('prepare-upload');
    pending.outgoing.end(JSON.stringify({ info: app.info, files: { a: declare('a', 'a') } }));
    const { signal } = await offers.next();
    await withdraw(pending, app);
    await expect.poll(() => signal.reason?.code).toBe('CANCELLED_BY_PEER');
    expect((await app.offer([declare('a', 'a'), declare('b', 'b')])).status).toBe(200);
  });

  test("cancelling here calls the sender's server", async () => {
    const [receiver, server] = [await startReceiver(), await startStrictPeer(alice)];
    const app = strictSender(alice, receiver.port, { ownPort: server.port });
    const session = await app.offer([app.declare('a', 'a')]);
    (await receiver.transfers.next()).cancel();
    await expect
      .poll(() => server.calls('cancel'))
      .toMatchObject([{ query: { sessionId: session.json.sessionId } }]);
    expect(await session.upload('a', 'a')).toBe(403);
  });

  test.each([
    ['no JSON', () => 'nope'],
    ['no info', ({ files }) => JSON.stringify({ files })],
    ['no files', ({ info }) => JSON.stringify({ info, files: {} })],
    [
      'a negative size',
      ({ info, files }) => JSON.stringify({ info, files: { a: { ...files.a, size: -1 } } }),
    ],
    [
      'a bad checksum',
      ({ info, files }) => JSON.stringify({ info, files: { a: { ...files.a, sha256: 'x' } } }),
    ],
    ['one id twice', ({ info, files }) => JSON.stringify({ info, files: { a: files.a, b: files.a } })],
  ])('an offer with %s gets status 400', async (_, body) => {
    const { app, declare } = await setUp();
    const reply = await app.post('prepare-upload', body({ info: app.info, files: { a: declare('a', 'a') } }));
    expect(reply).toMatchObject({ status: 400, json: { message: expect.stringContaining('Not a valid') } });
  });
});

describe('limits', () => {
  test.each([
    [{ maxFiles: 1 }, 'TOO_LARGE', /2 files, and the limit is 1/],
    [{ maxBytes: 3 }, 'TOO_LARGE', /4 bytes, and the limit is 3/],
    [{ minFreeBytes: 2 ** 52 }, 'DISK_FULL', /free space/],
  ])('%j refuses the offer, and both sides learn why', async (limit, code, why) => {
    const receiver = await startReceiver(limit);
    const refusal = { code, message: expect.stringMatching(why) };
    const files = ['a', 'b'].map((name) => ({ name, data: '12' }));
    await expect(receiver.send(files).result).rejects.toMatchObject(refusal);
    expect(await receiver.errors.next()).toMatchObject(refusal);
  });

  test('an offer at the limits is taken', async () => {
    const receiver = await startReceiver({ maxFiles: 1, maxBytes: 2 });
    expect(await receiver.send({ name: 'a', data: '12' }).result).toMatchObject({ bytes: 2 });
  });

  test('an oversized request is answered before it ends', async () => {
    const { app, declare } = await setUp();
    const announced = app.open('prepare-upload', { headers: { 'content-length': 17 * 1024 * 1024 } });
    announced.outgoing.write('{');
    const streamed = app.open('register');
    streamed.outgoing.write(' '.repeat(70_000));
    const overlong = app.open((await app.offer([declare('a', 'a')])).pathOf('a'));
    overlong.outgoing.write('ab');
    const replies = await Promise.all([announced.reply, streamed.reply, overlong.reply]);
    expect(replies.map(({ status }) => status)).toEqual([413, 413, 500]);
  });

  test('only so many offers are read at once', async () => {
    const { app, declare } = await setUp({ onOffer: () => false });
    const statusOfOffer = async () => (await app.offer([declare('a', 'a')])).status;
    const slow = Array.from({ length: 17 }, () => app.open('prepare-upload'));
    for (const { outgoing } of slow) outgoing.write('{');
    expect((await Promise.race(slow.map(({ reply }) => reply))).status).toBe(409);
    for (const { outgoing } of slow) outgoing.destroy();
    await expect.poll(statusOfOffer).toBe(403);
  });

  test('three wrong PINs lock an address out, and no offer is shown without the right one', async () => {
    const offers = mailbox();
    const { app, declare } = await setUp({ pin: '1234', onOffer: offers.push });
    const statuses = [];
    for (const query of [
      '',
      '?pin=1',
      '?pin=2',
      '?pin=1234',
      '?pin=3',
      '',
      '?pin=4',
      '?pin=5',
      '?pin=1234',
    ]) {
      statuses.push((await app.offer([declare('a', 'a')], query)).status);
    }
    expect(statuses).toEqual([401, 401, 401, 403, 401, 401, 401, 401, 429]);
    expect(offers.values).toHaveLength(1);
  });

  test('an offer that nobody answers is declined', async () => {
    const receiver = await startReceiver({ decisionTimeoutMs: 1, onOffer: () => new Promise(() => {}) });
    await expect(receiver.send({ name: 'a', data: 'a' }).result).rejects.toThrow('Nobody answered');
  });

  test('an idle session ends and frees the device', async () => {
    const { receiver, app, declare } = await setUp({ idleTimeoutMs: 200 });
    app.open((await app.offer([declare('a', 'abcd')])).pathOf('a')).outgoing.write('ab');
    expect(await receiver.receipts.next()).toMatchObject({
      missing: [{ name: 'a' }],
      error: { code: 'TIMEOUT' },
    });
    expect(readdirSync(receiver.dir)).toEqual([]);
    expect((await app.offer([declare('a', 'a')])).status).toBe(200);
  });
});
