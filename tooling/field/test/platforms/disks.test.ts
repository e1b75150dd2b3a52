import { mkdirSync, mkdtempSync, truncateSync, writeFileSync } from 'node:fs';
import { rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { beforeAll, expect, test } from 'vitest';
import { run } from '../../../checks/src/consumer.ts';
import type { Project } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';
import { testForeignDisk } from './foreign-disk.ts';
import { testEveryJob, testTheCommand } from './jobs.ts';
import { PEER_TOOLS } from './peers.ts';
import { installApp, type Runtime, runtime, workplace } from './platform.ts';

let project: Project;
beforeAll(async () => {
  project = await installApp();
});

/** Node, after a `mount` that only its own process sees. */
function nodeAfterMount(mountArguments) {
  const namespace = [requireTool('unshare'), '--user', '--map-root-user', '--mount'];
  return [...namespace, 'sh', '-c', `mount ${mountArguments} && exec "$@"`, 'sh', process.execPath];
}

describeWithTools([...PEER_TOOLS, 'exfat'], 'an exFAT volume', () => {
  let platform: Runtime;

  beforeAll(async () => {
    const dir = mkdtempSync(join(runFolder(), 'exfat-'));
    const [image, disk] = [join(dir, 'image'), join(dir, 'volume')];
    writeFileSync(image, '');
    truncateSync(image, 400_000_000);
    mkdirSync(disk);
    await run('/usr/sbin/mkfs.exfat', [image], dir);
    // Through FUSE, as containers seldom have the kernel's driver. Unmounting frees the loop device.
    await run('mount', ['-t', 'exfat-fuse', '-o', 'loop', image, disk], dir);
    platform = { ...runtime(project, [process.execPath]), disk };
    return () => run('umount', ['--lazy', disk], dir);
  });

  testEveryJob(() => platform);
  testTheCommand(() => platform);
  testForeignDisk(() => platform);
});

describeWithTools([...PEER_TOOLS, 'unshare'], 'without /proc, as on macOS', () => {
  const platform = () => runtime(project, nodeAfterMount('-t tmpfs none /proc'));

  testEveryJob(platform);

  test('a file that is being replaced is served old or new', async () => {
    const { dir, begin } = workplace(platform());
    writeFileSync(join(dir, 'note.txt'), 'version 0');
    const link = await begin('share', 'note.txt', 'read');
    const answers = new Set();
    let isReading = true;
    const replacing = (async () => {
      for (let version = 1; isReading; version++) {
        await writeFile(join(dir, 'next'), `version ${version}`);
        await rename(join(dir, 'next'), join(dir, 'note.txt'));
      }
    })();
    for (let n = 0; n < 500; n++) {
      const response = await fetch(link.value);
      answers.add(`${response.status} ${await response.text()}`);
    }
    isReading = false;
    await replacing;
    expect([...answers].filter((answer) => !/^200 version \d+$/.test(answer))).toEqual([]);
    expect(answers.size).toBeGreaterThan(1);
  });
});

describeWithTools(['unshare'], 'a read-only home folder', () => {
  test.for([
    ['send', 'note.txt', '--to', '127.0.0.1:PORT'],
    ['share', 'note.txt', '--port', '0'],
  ])('fileferry %s names FILEFERRY_HOME', async (args) => {
    const readOnly = nodeAfterMount('-t tmpfs -o ro none "$HOME"');
    const platform = runtime(project, readOnly, { FILEFERRY_HOME: undefined });
    const { dir, begin } = workplace(runtime(project, [process.execPath]));
    writeFileSync(join(dir, 'note.txt'), 'note');
    const [address] = (await begin('receive', 'inbox')).value;
    const { code, stderr } = await platform.command(
      args.map((arg) => arg.replace('127.0.0.1:PORT', address)),
      dir,
    ).result;
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('FILEFERRY_HOME') });
  });
});
