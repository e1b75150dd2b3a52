import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

interface SystemTool {
  /** Names to look for on PATH; the tool's own name when absent. */
  commands?: string[];
  /** How to install it. */
  install: string;
  /** Whether a command that was found can really do the job. */
  works?: (path: string) => boolean;
}

const TOOLS = {
  apksigner: { install: 'apt-get install apksigner' },
  aria2c: { install: 'apt-get install aria2' },
  bsdtar: { install: 'apt-get install libarchive-tools' },
  bzip2: { install: 'apt-get install bzip2' },
  chromium: {
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    install: 'apt-get install chromium',
  },
  curl: { install: 'apt-get install curl' },
  dexdump: { install: 'apt-get install dexdump' },
  exfat: {
    commands: ['mount.exfat-fuse'],
    install: 'apt-get install exfatprogs exfat-fuse, and run as root with /dev/fuse and loop devices',
    works: () =>
      process.getuid?.() === 0 &&
      ['/usr/sbin/mkfs.exfat', '/dev/fuse', '/dev/loop-control'].every(existsSync),
  },
  firefox: { commands: ['firefox-esr', 'firefox'], install: 'apt-get install firefox-esr' },
  flock: { install: 'apt-get install util-linux' },
  go: {
    install: 'Go 1.21 or later, which fetches the newer toolchains that modules ask for',
    works: (path) => /go1\.(2[1-9]|[3-9]\d)/.test(`${spawnSync(path, ['version']).stdout}`),
  },
  git: { install: 'apt-get install git' },
  ip: { install: 'apt-get install iproute2' },
  jar: { install: 'apt-get install default-jdk-headless' },
  microsocks: { install: 'apt-get install microsocks' },
  mvn: { install: 'apt-get install maven default-jdk-headless' },
  nginx: { install: 'apt-get install nginx-light' },
  nsenter: { install: 'apt-get install util-linux' },
  openssl: { install: 'apt-get install openssl' },
  pip: {
    commands: ['python3'],
    install: 'apt-get install python3-pip (Python 3.11 or later)',
    works: (path) => spawnSync(path, ['-c', 'import pip, tomllib']).status === 0,
  },
  pyftpdlib: {
    commands: ['python3'],
    install: 'apt-get install python3-pyftpdlib python3-openssl',
    works: (path) => spawnSync(path, ['-c', 'import pyftpdlib, OpenSSL']).status === 0,
  },
  python3: { install: 'apt-get install python3' },
  'redis-cli': { install: 'apt-get install redis-tools' },
  'redis-server': { install: 'apt-get install redis-server' },
  script: { install: 'apt-get install bsdutils' },
  tar: { install: 'apt-get install tar' },
  time: { install: 'apt-get install time' },
  tinyproxy: { install: 'apt-get install tinyproxy-bin' },
  tmux: { install: 'apt-get install tmux' },
  unshare: {
    install: 'apt-get install util-linux, and allow user namespaces',
    works: (path) => spawnSync(path, ['--user', '--map-root-user', '--net', 'true']).status === 0,
  },
  unzip: { install: 'apt-get install unzip' },
  venv: {
    commands: ['python3'],
    install: 'apt-get install python3-venv',
    works: (path) => spawnSync(path, ['-c', 'import ensurepip']).status === 0,
  },
  vsftpd: { install: 'apt-get install vsftpd' },
  wget: { install: 'apt-get install wget' },
  wine: { install: 'apt-get install wine wine64, on x64' },
  wrk: { install: 'apt-get install wrk' },
  zip: { install: 'apt-get install zip' },
  zipalign: { install: 'apt-get install zipalign' },
  zstd: { install: 'apt-get install zstd' },
} satisfies Record<string, SystemTool>;

/** A program that some tests or benchmarks need and npm does not install. */
export type ToolName = keyof typeof TOOLS;

function settingFor(name: ToolName): string {
  return `FILEFERRY_${name.toUpperCase().replaceAll('-', '_')}`;
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The tool's path: from its setting (such as `FILEFERRY_CHROMIUM`), else from PATH. */
export function findTool(name: ToolName): string | undefined {
  const tool: SystemTool = TOOLS[name];
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/bin', '/usr/sbin'];
  const setting = process.env[settingFor(name)];
  const candidates = setting
    ? [setting]
    : (tool.commands ?? [name]).flatMap((command) => folders.map((folder) => join(folder, command)));
  return candidates.find((path) => isExecutable(path) && (tool.works?.(path) ?? true));
}

/** One line that says how to make the tool available. */
export function howToGet(name: ToolName): string {
  return `${name}: ${TOOLS[name].install}, or set ${settingFor(name)}`;
}

/** The tool's path, or an error that says how to get it. */
export function requireTool(name: ToolName): string {
  const path = findTool(name);
  if (path === undefined) throw new Error(`Missing ${howToGet(name)}`);
  return path;
}
