import { join } from 'node:path';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { localsendd, npmLocalsend } from '@fileferry/tooling/testing/localsend-peers';
import { seededBytes, sha256 } from '@fileferry/tooling/testing/seeded-bytes';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { startDeviceProcess } from './support/device-process.ts';
import { alice, readTree, writeTree } from './support/devices.ts';

// No empty file: localsendd answers status 500 to one, whoever sends it.
const FILES = { 'photo.jpg': seededBytes(3_000_000), 'naïve 日本.txt': 'text' };

/** Our device and a host for the other, with files to send and a folder each to receive into. */
async function setUp(receiveOptions = {}) {
  const [here, there] = await startHosts(2);
  const [source, ourDir, theirDir] = [writeTree(FILES), tempDir(), tempDir()];
  const ours = await startDeviceProcess(
    { identity: alice, alias: 'Alice', discovery: true, receive: { dir: ourDir, ...receiveOptions } },
    here,
  );
  const paths = Object.keys(FILES).map((name) => join(source, name));
  return { here, there, ours, source, paths, ourDir, theirDir };
}

describeWithTools([...NETWORK_TOOLS, 'pip', 'openssl'], 'independent implementations', () => {
  test('localsendd: discovery, and transfers both ways over HTTPS with a PIN', async () => {
    const { there, ours, source, paths, ourDir, theirDir } = await setUp({ pin: '1111' });
    const { env, daemon, control } = localsendd(tempDir());
    const flags = ['--alias', 'Python', '--encryption', '--unattended', '--pin', '2222'];
    there.startProcess(...daemon([...flags, '--download-dir', theirDir]), { env });
    const run = (...args) => there.startProcess(...control(args), { env }).result;

    const [peer] = await ours.peers(1);
    expect(peer).toMatchObject({ alias: 'Python', host: there.address, protocol: 'https' });
    await expect.poll(async () => (await run('status', '--json')).stdout).toContain(peer.fingerprint);
    await expect.poll(async () => (await run('devices', '--json')).stdout).toContain(alice.fingerprint);

    expect(await ours.send({ alias: 'Python', items: paths })).toMatchObject({ code: 'PIN_REQUIRED' });
    expect(await ours.send({ alias: 'Python', items: paths, pin: '2222' })).toMatchObject({
      bytes: 3_000_004,
    });
    expect(readTree(theirDir, sha256)).toEqual(readTree(source, sha256));

    expect(await run('send', ...paths, '--to', 'Alice', '--pin', '1111', '--wait')).toMatchObject({
      code: 0,
    });
    const receipt = await ours.next('complete');
    expect(receipt.from).toMatchObject({ alias: 'Python', fingerprint: peer.fingerprint });
    expect(receipt.files[0]).toMatchObject({ type: 'image/jpeg', sha256: sha256(FILES['photo.jpg']) });
    expect(readTree(ourDir, sha256)).toEqual(readTree(source, sha256));
  });

  test("npm's localsend: discovery, a transfer to it in the clear, and one from it without a certificate", async () => {
    const { here, there, ours, paths, ourDir, theirDir } = await setUp();
    const photo = { 'photo.jpg': sha256(FILES['photo.jpg']) };
    there.startProcess(
      ...npmLocalsend(['receive', '--alias', 'Node', '--autoAccept', '--saveDir', theirDir]),
    );

    expect(await ours.peers(1)).toMatchObject([
      { alias: 'Node', protocol: 'http', id: `${there.address}:53317` },
    ]);
    expect(await ours.send({ alias: 'Node', items: paths[0] })).toMatchObject({ bytes: 3_000_000 });
    await expect.poll(() => readTree(theirDir, sha256)).toEqual(photo);

    // Its own way to accept a self-signed certificate loses response headers on Node 26, so Node's is used.
    const env = { LOCALSEND_INSECURE_TLS: '0', NODE_TLS_REJECT_UNAUTHORIZED: '0' };
    const sending = npmLocalsend(['send', here.address, paths[0], '--protocol', 'https']);
    expect(await there.startProcess(...sending, { env }).result).toMatchObject({ code: 0 });
    expect((await ours.next('complete')).from).not.toHaveProperty('fingerprint');
    expect(readTree(ourDir, sha256)).toEqual(photo);
  });
});
