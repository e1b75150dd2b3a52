import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { createServer as createTlsServer } from 'node:tls';
import { startScript } from '@fileferry/tooling/testing/process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { formatFingerprint, identify, send } from '../src/node.ts';
import { startDeviceProcess } from './support/device-process.ts';
import { alice, bob, mailbox, startDevice, until } from './support/devices.ts';
import { startStrictPeer, strictSender } from './support/strict-peer.ts';

const note = (name) => ({ name, data: name });
const sendTo = (peer, content, options = {}) => send(peer.address, content, { identity: alice, ...options });
const never = () => new Promise(() => {});

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

describe('sending to the app', () => {
  test('it takes our certificate, our offer and our files', async () => {
    const peer = await startStrictPeer(bob, { pin: '12 3&4' });
    await sendTo(peer, [note('a.txt'), { path: import.meta.filename, name: 'b/c.ts' }], { pin: '12 3&4' })
      .result;
    expect(peer.log.files).toEqual({
      'a.txt': 'a.txt',
      'b/c.ts': expect.stringContaining('sending to the app'),
    });
  });

  test('hundreds of files share a few connections', async () => {
    const peer = await startStrictPeer(bob);
    await sendTo(
      peer,
      Array.from({ length: 200 }, (_, index) => note(`${index}`)),
    ).result;
    expect(Object.keys(peer.log.files)).toHaveLength(200);
    expect(peer.log.connections).toBeLessThanOrEqual(10);
  });

  test('files that it would save under one name all arrive', async () => {
    const peer = await startStrictPeer(bob);
    const names = ['a_b.txt', 'A_B.TXT', 'a?b.txt', 'a_b (1).txt'].flatMap((name) =>
      ['w', 'x', 'y', 'z'].map((folder) => `${folder}/${name}`),
    );
    // Large enough for the uploads to overlap.
    await sendTo(
      peer,
      names.map((name) => ({ name, data: name.padEnd(200_000) })),
    ).result;
    expect([...peer.log.onDisk.values()].map((text) => text.trim()).sort()).toEqual(names.sort());
  });

  test('checksums can be left out', async () => {
    const peer = await startStrictPeer(bob);
    await sendTo(peer, note('a'), { checksum: false }).result;
    expect(Object.values(peer.log.session.files)).toEqual([
      expect.not.objectContaining({ sha256: expect.anything() }),
    ]);
  });

  test('a message is one text file with itself as preview, uploaded if the peer asks for it', async () => {
    const peer = await startStrictPeer(bob);
    await sendTo(peer, { text: 'é' }).result;
    expect(Object.values(peer.log.session.files)).toMatchObject([
      { fileType: 'text/plain', preview: 'é', size: 2 },
    ]);
    expect(Object.values(peer.log.files)).toEqual(['é']);
  });

  test('status 204 means that no file is wanted', async () => {
    const peer = await startStrictPeer(bob, {
      intercept: ({ route }) => (route === 'prepare-upload' ? [204] : undefined),
    });
    expect(await sendTo(peer, note('a')).result).toMatchObject({ files: [], declined: [{ name: 'a' }] });
  });

  test.each([
    [[401], 'PIN_REQUIRED'],
    [[403], 'DECLINED'],
    [[409], 'BUSY'],
    [[429], 'TOO_MANY_TRIES'],
    [[500, { message: 'disk\u001b[2J on fire' }], 'PEER_FAILED'],
    [[307, undefined, { location: '/api/localsend/v2/cancel' }], 'PEER_FAILED'],
    [[200, { files: {} }], 'PROTOCOL_ERROR'],
  ])('the answer %j to an offer is %s', async (answer, code) => {
    const peer = await startStrictPeer(bob, {
      intercept: ({ route }) => (route === 'prepare-upload' ? answer : undefined),
    });
    const error = await sendTo(peer, note('a'), { pin: 'secret' }).result.catch((reason) => reason);
    expect(error.code).toBe(code);
    expect(error.message).not.toMatch(/secret|\p{Cc}/u);
    expect(peer.log.requests.map(({ route }) => route)).toEqual(['info', 'prepare-upload']);
  });

  test('a PIN function is asked until it is right or gives up', async () => {
    const peer = await startStrictPeer(bob, { pin: 'right' });
    await expect(sendTo(peer, note('a'), { pin: () => undefined }).result).rejects.toThrow(
      'Strict asks for a PIN',
    );
    const guesses = ['wrong', 'right'];
    await sendTo(peer, note('a'), { pin: () => guesses.shift() }).result;
    expect(peer.calls('prepare-upload').map(({ query }) => query.pin)).toEqual([
      undefined,
      undefined,
      'wrong',
      'right',
    ]);
  });

  test.each([
    [2, 'done'],
    [3, 'failed'],
  ])('after %i checksum mismatches a transfer is %s', async (mismatches, state) => {
    const peer = await startStrictPeer(bob, {
      intercept: ({ route }) =>
        route === 'upload' && peer.calls('upload').length <= mismatches ? [422] : undefined,
    });
    const transfer = sendTo(peer, note('abc'));
    await transfer.result.catch(() => {});
    expect(transfer.getSnapshot()).toMatchObject({ state, progress: { bytes: 3, total: 3 } });
    expect(peer.calls('upload')).toHaveLength(3);
  });

  test('a receiver that stops answering is given up, and its session cancelled', async () => {
    const peer = await startStrictPeer(bob, {
      intercept: ({ route }) => (route === 'upload' ? never() : undefined),
    });
    await expect(sendTo(peer, note('a'), { idleTimeoutMs: 1 }).result).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    await expect
      .poll(() => peer.calls('cancel'))
      .toMatchObject([{ query: { sessionId: peer.log.session.id } }]);
  });

  test.each([
    ['a device', async (peer) => (await startDevice()).send(peer.address, note('a'))],
    [
      'a device that listens elsewhere',
      async (peer) => (await startDevice({ host: '127.0.0.2' })).send(peer.address, note('a')),
    ],
    ['a bare send', async (peer) => sendTo(peer, note('a'))],
  ])('a receiver cancels by calling the port that %s offered', async (_, start) => {
    const peer = await startStrictPeer(bob, {
      intercept: ({ route }) => (route === 'upload' ? never() : undefined),
    });
    const transfer = await start(peer);
    await until(transfer, ({ state }) => state === 'transferring');
    const caller = strictSender(bob, peer.log.session.info.port);
    await caller.post('cancel?sessionId=another');
    expect(transfer.getSnapshot().state).toBe('transferring');
    await caller.post(`cancel?sessionId=${peer.log.session.id}`);
    await expect(transfer.result).rejects.toMatchObject({ code: 'CANCELLED_BY_PEER' });
  });

  test('the port of a bare send shows the same device, takes nothing, and closes with the transfer', async () => {
    const peer = await startStrictPeer(bob, {
      intercept: ({ route }) => (route === 'upload' ? never() : undefined),
    });
    const transfer = sendTo(peer, note('a'));
    await until(transfer, ({ state }) => state === 'transferring');
    const address = `127.0.0.1:${peer.log.session.info.port}`;
    const answer = () => send(address, note('b'), { identity: bob, fingerprint: alice.fingerprint }).result;
    await expect(answer()).rejects.toMatchObject({ code: 'DECLINED' });
    transfer.cancel();
    await expect(transfer.result).rejects.toMatchObject({ code: 'CANCELLED' });
    await expect(answer()).rejects.toMatchObject({ code: 'UNREACHABLE' });
  });
});

describe('connecting', () => {
  test('identify gives the fingerprint of the certificate, not the claimed one', async () => {
    const peer = await identify((await startStrictPeer(bob)).address, { identity: alice });
    expect(peer).toMatchObject({ alias: 'Strict', deviceType: 'desktop', fingerprint: bob.fingerprint });
    const fingerprint = formatFingerprint(peer.fingerprint).toLowerCase();
    expect(await send(peer, note('a'), { identity: alice, fingerprint }).result).toMatchObject({ bytes: 1 });
  });

  test('a device with another certificate is sent not one byte', async () => {
    const received = mailbox();
    const server = createTlsServer({ cert: bob.certificate, key: bob.privateKey }, (socket) => {
      socket
        .on('error', () => {})
        .once('data', received.push)
        .once('close', () => received.push('nothing'));
    }).on('tlsClientError', () => received.push('nothing'));
    const transfer = sendTo({ address: await listen(server) }, note('a'), { fingerprint: alice.fingerprint });
    await expect(transfer.result).rejects.toMatchObject({ code: 'FINGERPRINT_MISMATCH' });
    expect(await received.next()).toBe('nothing');
  });

  test('the first certificate is pinned for the rest of the transfer', async () => {
    const peer = await startStrictPeer(bob, {
      intercept() {
        peer.server.setSecureContext({ cert: alice.certificate, key: alice.privateKey });
        return [200, { alias: 'Strict' }, { connection: 'close' }];
      },
    });
    await expect(sendTo(peer, note('a')).result).rejects.toMatchObject({ code: 'FINGERPRINT_MISMATCH' });
    expect(peer.log.requests).toHaveLength(1);
  });

  test('a proxy in the environment is not used', async () => {
    let proxied = 0;
    const proxy = `http://${await listen(createTcpServer((socket) => socket.destroy(void proxied++)))}`;
    const env = { https_proxy: proxy, HTTPS_PROXY: proxy, http_proxy: proxy, NODE_USE_ENV_PROXY: '1' };
    const peer = await startStrictPeer(bob);
    const host = { startScript: (script, args) => startScript(script, args, { env }) };
    const device = await startDeviceProcess({ identity: alice, port: 0 }, host);
    expect(await device.send({ to: peer.address, items: note('a') })).toMatchObject({ bytes: 1 });
    expect(proxied).toBe(0);
  });

  test('plain HTTP is used only when asked for, and proves no fingerprint', async () => {
    const description = JSON.stringify({ alias: 'Plain', fingerprint: bob.fingerprint });
    const address = await listen(createHttpServer((_, response) => response.end(description)));
    const options = { identity: alice };
    await expect(identify(address, options)).rejects.toThrow(`use http://${address}`);
    expect(await identify(`http://${address}`, options)).toMatchObject({
      alias: 'Plain',
      fingerprint: undefined,
    });
    const pinned = sendTo({ address: `http://${address}` }, note('a'), { fingerprint: bob.fingerprint });
    await expect(pinned.result).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
  });

  test('a device that has stopped is unreachable', async () => {
    const device = await startDevice();
    await device.close();
    await expect(send(device, note('a'), { identity: alice }).result).rejects.toMatchObject({
      code: 'UNREACHABLE',
      message: expect.stringContaining('ECONNREFUSED'),
    });
  });

  test('a handshake that hangs can be cancelled', async () => {
    const controller = new AbortController();
    const address = await listen(createTcpServer((socket) => controller.abort(void socket.resume())));
    const options = { identity: alice, signal: controller.signal };
    await expect(identify(address, options)).rejects.toMatchObject({ code: 'CANCELLED' });
  });
});
