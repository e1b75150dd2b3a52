import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { CommandLine } from './network-namespace.ts';
import { requireTool } from './system-tools.ts';

// Independent LocalSend implementations. Both listen on every interface, multicast and scan their subnet,
// so run them only on a host of an isolated network.

/** The version of PyPI's `localsendd`: HTTPS with client certificates, SHA-256 and PIN. */
export const LOCALSENDD_VERSION = '0.1.1';

/** The version of npm's `localsend`: its receiver speaks plain HTTP. */
const NPM_LOCALSEND_VERSION = '0.1.2';

/** Installs into the user's cache on first use. The folder appears only when complete, so runs may race. */
function cached(name: string, install: (folder: string) => void): string {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'fileferry-tests');
  const folder = join(cache, name);
  if (existsSync(folder)) return folder;
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    install(draft);
    renameSync(draft, folder);
  } catch (error) {
    rmSync(draft, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
  return folder;
}

/** How to run `localsendd` and its control program. Needs the tools `pip` and `openssl`. */
export interface Localsendd {
  /** The environment for both. It keeps their state in the given folder. */
  env: Record<string, string>;
  daemon(args: string[]): CommandLine;
  control(args: string[]): CommandLine;
}

/** One `localsendd` device whose identity and control socket live in `home`. */
export function localsendd(home: string): Localsendd {
  const python = requireTool('pip');
  const folder = cached(`localsendd-${LOCALSENDD_VERSION}`, (target) => {
    const flags = ['--quiet', '--no-deps', '--only-binary', ':all:', '--target', target];
    execFileSync(python, ['-m', 'pip', 'install', ...flags, `localsendd==${LOCALSENDD_VERSION}`], {
      stdio: 'pipe',
    });
  });
  return {
    env: {
      PYTHONPATH: folder,
      XDG_STATE_HOME: home,
      XDG_CONFIG_HOME: home,
      LOCALSENDD_SOCKET: join(home, 'control.sock'),
    },
    daemon: (args) => [python, ['-m', 'localsendd', ...args]],
    control: (args) => [
      python,
      ['-c', 'import sys; from localsendd.cli import main; sys.exit(main())', ...args],
    ],
  };
}

/** The command line of npm's `localsend`. Its command is one bundled file, so its dependencies are not installed. */
export function npmLocalsend(args: string[]): CommandLine {
  const folder = cached(`localsend-${NPM_LOCALSEND_VERSION}`, (cwd) => {
    execFileSync('npm', ['pack', '--silent', `localsend@${NPM_LOCALSEND_VERSION}`], { cwd, stdio: 'pipe' });
    execFileSync('tar', ['-xzf', `localsend-${NPM_LOCALSEND_VERSION}.tgz`], { cwd });
  });
  return [process.execPath, [join(folder, 'package/dist/cli.js'), ...args]];
}
