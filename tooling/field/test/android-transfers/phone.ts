import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { buildCore, coreDir, jdkTool } from '../../../../packages/android/test/device/build.ts';
import { type Device, deviceOn } from '../../../../packages/android/test/device/device.ts';
import { connectDevice, launchJvm } from '../../../../packages/android/test/device/launch.ts';
import { withLock } from '../../src/lock.ts';
import { install, type Project } from '../../src/project.ts';
import { runFolder } from '../../src/run-folder.ts';

/** A process of the app: a JVM of its own, which a test can stop and kill. */
export interface Phone extends Device {
  pid: number;
  kill(): Promise<void>;
}

/** The packed package, and the servers that it is tried against. */
export interface App {
  project: Project;
  /** Starts a process that keeps its files in `dataDir`. The caller kills it. */
  launch(apiLevel: 24 | 35, dataDir: string, jvmOptions?: string[]): Promise<Phone>;
}

const SERVERS = ['fileferry', '@tus/server@2.4.5', '@tus/file-store@2.1.1', 'busboy@1.6.0'];

/** Installs the tarball and compiles the Java that is in it. Only the test device comes from the checkout. */
export async function installApp(): Promise<App> {
  const programs = new URL('programs', import.meta.url);
  const project = await install(['@fileferry/android', ...SERVERS], { programs });
  const installed = join(project.dir, 'node_modules/@fileferry/android');
  const { createAndroid } = await import(pathToFileURL(join(installed, 'dist/index.js')).href);

  const classes = join(project.dir, 'classes');
  const rest = (await withLock(join(runFolder(), 'android-core.lock'), buildCore))
    .split(delimiter)
    .filter((path) => path !== join(coreDir, 'target/classes'));
  const sources = join(installed, 'android-core/src/main/java');
  const names = readdirSync(sources, { recursive: true, encoding: 'utf8' });
  await promisify(execFile)(
    jdkTool('javac'),
    [
      '-J-XX:TieredStopAtLevel=1',
      '-encoding',
      'UTF-8',
      '-proc:none',
      '-cp',
      rest.join(delimiter),
      '-d',
      classes,
    ].concat(names.filter((name) => name.endsWith('.java'))),
    { cwd: sources },
  );

  async function launch(apiLevel: 24 | 35, dataDir: string, jvmOptions: string[] = []): Promise<Phone> {
    const jvm = await launchJvm(
      [`-Dfileferry.dataDir=${dataDir}`, ...jvmOptions],
      [classes, ...rest].join(delimiter),
    );
    const exited = once(jvm.process, 'exit');
    const device = deviceOn(connectDevice(jvm, apiLevel));
    await device.control('stateFolder');
    return {
      ...device,
      android: createAndroid(device.transport),
      pid: jvm.process.pid as number,
      async kill() {
        jvm.process.kill('SIGKILL');
        await exited;
      },
    };
  }
  return { project, launch };
}
