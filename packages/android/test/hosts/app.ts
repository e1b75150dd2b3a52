import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeWithTools } from '@fileferry/tooling/testing/tools';
import { afterAll, beforeAll } from 'vitest';
import { installToolchain, run, versions } from './toolchain.ts';

/** The first run on a machine installs React Native and Expo. */
const INSTALL_TIMEOUT_MS = 600_000;

const packageDir = fileURLToPath(new URL('../..', import.meta.url));

/** A new app that has the packed package installed, and finds the hosts' tools in a folder above it. */
export interface App {
  dir: string;
  /** The folder of `installToolchain`. */
  toolchain: string;
  /** The app's copy of `@fileferry/android`. */
  installed: string;
  read(path: string): string;
  write(files: Record<string, string | object>): void;
  /** Runs a script of the toolchain's `node_modules` in the app, offline and without telemetry. */
  run(script: string, ...args: string[]): Promise<string>;
}

async function installPackage(into: string): Promise<void> {
  mkdirSync(into, { recursive: true });
  await run(packageDir, 'npm', ['pack', '--ignore-scripts', '--pack-destination', into]);
  const [tarball = ''] = readdirSync(into);
  await run(into, 'tar', ['xzf', tarball, '--strip-components=1']);
  // Built here and not before packing, so that the test neither needs nor disturbs the checkout's `dist`.
  // The sibling packages are inlined, which saves packing each of them as well.
  const options = { dts: false, outDir: join(into, 'dist') };
  const build = `await (await import('tsup')).build({ ...${JSON.stringify(options)}, noExternal: [/^@fileferry/] })`;
  await run(packageDir, process.execPath, ['--input-type=module', '--eval', build]);
}

function createApp(toolchain: string, dir: string, hostPackages: string[]): App {
  const installed = join(dir, 'node_modules/@fileferry/android');
  cpSync(join(dir, '../package'), installed, { recursive: true });
  const scratch = join(dir, '..');
  const env = {
    CI: '1',
    EXPO_OFFLINE: '1',
    EXPO_NO_TELEMETRY: '1',
    HOME: scratch,
    TMPDIR: scratch,
    NODE_PATH: '',
  };
  const app: App = {
    dir,
    toolchain,
    installed,
    read: (path) => readFileSync(join(dir, path), 'utf8'),
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(dir, path)), { recursive: true });
        writeFileSync(join(dir, path), typeof content === 'string' ? content : JSON.stringify(content));
      }
    },
    run: (script, ...args) =>
      run(dir, process.execPath, [join(toolchain, 'node_modules', script), ...args], env),
  };
  const hosts = Object.fromEntries(hostPackages.map((name) => [name, versions[name]]));
  app.write({
    'package.json': { name: 'app', version: '1.0.0', dependencies: { ...hosts, '@fileferry/android': '*' } },
  });
  return app;
}

/** A suite whose apps share one packing of the package. `newApp` takes the app's other dependencies. */
export function describeWithHosts(
  title: string,
  body: (newApp: (hostPackages: string[]) => App) => void,
): void {
  describeWithTools(['mvn', 'jar'], title, () => {
    let toolchain: string;
    let scratch: string | undefined;
    beforeAll(async () => {
      toolchain = await installToolchain();
      scratch = mkdtempSync(join(toolchain, 'apps-'));
      await installPackage(join(scratch, 'package'));
    }, INSTALL_TIMEOUT_MS);
    afterAll(() => scratch && rmSync(scratch, { recursive: true, force: true }));
    body((hostPackages) => createApp(toolchain, mkdtempSync(`${scratch}/app-`), hostPackages));
  });
}
