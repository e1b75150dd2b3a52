import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { expect, test } from 'vitest';
import { startDeviceProcess } from './support/device-process.ts';
import { alice, bob, readTree } from './support/devices.ts';

async function joinGroup(host) {
  const listener = host.startScript(new URL('support/multicast-script.ts', import.meta.url));
  await listener.nextLine();
  return {
    say: (json) => listener.child.stdin.write(`${typeof json === 'string' ? json : JSON.stringify(json)}\n`),
    async hear(test = (_) => true) {
      for (;;) {
        const json = JSON.parse(await listener.nextLine());
        if (test(json)) return json;
      }
    },
  };
}

describeWithTools(NETWORK_TOOLS, 'discovery', () => {
  test('the test network has no route out', async () => {
    const [host] = await startHosts(1);
    const { stdout } = await host.startProcess(requireTool('ip'), ['route']).result;
    expect(stdout.match(/^\S+/gm)).toEqual(['10.77.0.0/24', '224.0.0.0/4']);
  });

  test('devices find each other, send, and forget one that has gone', async () => {
    const [first, second] = await startHosts(2);
    const dir = tempDir();
    const receiver = await startDeviceProcess(
      { identity: bob, alias: 'Bob', deviceType: 'server', port: 4000, discovery: true, receive: { dir } },
      second,
    );
    const sender = await startDeviceProcess(
      { identity: alice, alias: 'Alice', discovery: { intervalMs: 800 } },
      first,
    );

    expect(sender).toMatchObject({ boundTo: '0.0.0.0', port: 53317 });
    const found = await sender.peers(1);
    expect(found).toMatchObject([
      { alias: 'Bob', deviceType: 'server', host: second.address, port: 4000, fingerprint: bob.fingerprint },
    ]);
    expect(await receiver.peers(1)).toMatchObject([{ alias: 'Alice', fingerprint: alice.fingerprint }]);
    await sender.send({ to: found[0], items: [{ name: 'hi.txt', data: 'hi' }] });
    expect(readTree(dir)).toEqual({ 'hi.txt': 'hi' });

    await receiver.kill();
    expect(await sender.peers(0)).toEqual([]);
    sender.child.stdin.end();
    expect(await sender.result).toMatchObject({ code: 0, stderr: '' });
  });

  test('a device is silent unless asked, and a claim counts only when its certificate bears it out', async () => {
    const [first, second] = await startHosts(2);
    const group = await joinGroup(second);
    await startDeviceProcess({ identity: bob, alias: 'Bob', host: '0.0.0.0' }, second);
    const watcher = await startDeviceProcess({ identity: alice, alias: 'Alice', discovery: true }, first);

    // Bob started first, so had he announced himself, this would be his.
    expect(await group.hear()).toMatchObject({
      alias: 'Alice',
      version: '2.1',
      fingerprint: alice.fingerprint,
      port: 53317,
      protocol: 'https',
      download: false,
      announce: true,
    });

    const claim = { alias: 'Forged', version: '2.1', port: 53317, protocol: 'https' };
    for (const junk of ['not json', '[]', '{}', '{"alias":1,"port":-1}']) group.say(junk);
    group.say({ ...claim, fingerprint: 'A'.repeat(64), announce: true });
    // Alice could not register with the forged device, so she falls back to answering by multicast.
    expect(await group.hear(({ announce }) => !announce)).toMatchObject({ alias: 'Alice' });

    group.say({ ...claim, fingerprint: bob.fingerprint.toLowerCase(), announce: false });
    expect((await watcher.next('peers')).peers).toMatchObject([
      { alias: 'Bob', fingerprint: bob.fingerprint },
    ]);
  });

  test('two programs on one machine find each other', async () => {
    const [host] = await startHosts(1);
    const devices = await Promise.all(
      [alice, bob].map((identity) => startDeviceProcess({ identity, port: 0, discovery: true }, host)),
    );
    expect(await devices[0].peers(1)).toMatchObject([{ id: bob.fingerprint, port: devices[1].port }]);
    expect(await devices[1].peers(1)).toMatchObject([{ id: alice.fingerprint, port: devices[0].port }]);
  });
});
