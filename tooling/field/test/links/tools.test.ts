import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NETWORK_TOOLS, startHosts } from '@fileferry/tooling/testing/hosts';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { tempDir } from '@fileferry/tooling/testing/temp-dir';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, test } from 'vitest';
import { outputOf, type Project } from '../../src/project.ts';
import { folderWith, installGateway, startGateway } from './gateway.ts';

let project: Project;
beforeAll(async () => {
  project = await installGateway();
});

/** Runs a tool in a new folder, and gives that folder. */
async function run(tool, ...args) {
  const cwd = tempDir();
  await outputOf(project.start(requireTool(tool), args, { cwd }));
  return cwd;
}

describeWithTools(['curl', 'wget', 'aria2c', 'zip', 'unzip'], 'with command-line tools', () => {
  test('a file with a page and a password is saved under its name, and each download is reported once', async () => {
    const bytes = seededBytes(24_000_000);
    const gateway = await startGateway(project, { dir: folderWith({ 'report.pdf': bytes }) });
    const { namedUrl } = await gateway.call('link', 'report.pdf', { page: true, password: 'sésame' });
    await expect(run('curl', '-fO', namedUrl)).rejects.toThrow('401');
    for (const command of [
      ['curl', '-fO', '-u', ':sésame'],
      ['wget', '--user=', '--password=sésame'],
      ['aria2c', '-x4', '-k1M', '--http-user=me', '--http-passwd=sésame'],
    ]) {
      const dir = await run(...command, namedUrl);
      expect(readFileSync(join(dir, 'report.pdf')).equals(bytes), command[0]).toBe(true);
    }
    const whole = { name: 'report.pdf', bytes: bytes.length, whole: true };
    await expect
      .poll(async () => (await gateway.call('seen')).downloads)
      .toMatchObject([whole, whole, whole]);
  });

  test("a folder's ZIP unpacks as zip's own does, and lacks only what its server may not read", async () => {
    const dir = folderWith({
      'bin/run.sh': '#!/bin/sh',
      'notes/é.txt': 'é',
      'locked/a': 'a',
      'b.key': 'key',
    });
    for (const [name, mode] of Object.entries({ '': 0o755, 'bin/run.sh': 0o755, 'notes/é.txt': 0o444 })) {
      chmodSync(join(dir, name), mode);
    }
    const theirs = join(tempDir(), 'theirs.zip');
    await outputOf(project.start(requireTool('zip'), ['-r', theirs, 'bin', 'notes'], { cwd: dir }));
    for (const name of ['locked', 'b.key']) chmodSync(join(dir, name), 0);
    const gateway = await startGateway(project, { dir, uid: process.getuid() === 0 ? 65_534 : undefined });
    const ours = join(
      await run('curl', '-fo', 'ours.zip', `${(await gateway.call('link', '')).url}?zip`),
      'ours.zip',
    );
    chmodSync(join(dir, 'locked'), 0o755);

    async function unpacked(zip, ...names) {
      const out = await run('unzip', zip, ...names);
      const describe = (stats) => [
        stats.mode,
        stats.size,
        stats.isFile() && Math.floor(stats.mtimeMs / 1000),
      ];
      return readdirSync(out, { recursive: true })
        .sort()
        .map((name) => [name, describe(statSync(join(out, name)))]);
    }
    expect(await unpacked(ours, 'bin/*', 'notes/*')).toEqual(await unpacked(theirs));
    const note = await outputOf(project.start(requireTool('unzip'), ['-p', ours, 'LEFT OUT.txt']));
    expect(note).toMatch(/\r\nb\.key\r\nlocked\/\r\n$/);
    expect((await gateway.call('seen')).errors).toEqual([
      expect.stringMatching(/b\.key.*EACCES/),
      expect.stringMatching(/locked.*EACCES/),
    ]);
  });
});

describeWithTools(NETWORK_TOOLS, 'on a machine with two networks', () => {
  test('the address is that of the default route', async () => {
    const [host] = await startHosts(1);
    const ip = (command) => outputOf(host.startProcess(requireTool('ip'), command.split(' ')));
    const args = [join(project.dir, 'gateway.js'), JSON.stringify({ dir: tempDir(), host: '0.0.0.0' })];
    const address = async () => new URL(await host.startProcess(process.execPath, args).nextLine()).hostname;
    await ip('address add 192.168.122.1/24 dev eth0');
    expect(await address()).toBe('192.168.122.1');
    await ip('route add default via 10.77.0.1');
    expect(await address()).toBe(host.address);
  });
});
