import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { issueCertificate } from '@fileferry/tooling/servers/certificates';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import type { Bench, Finding } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { startNginx } from '../../harness/nginx.ts';
import type { ProcessCost } from '../../harness/process.ts';
import { race } from '../../harness/race.ts';
import { contendersIn, get, onTerminal, script } from './contender.ts';

const GIB = 1024 ** 3;
const MAX_RESIDENT_MB = 150;

interface Site {
  bench: Bench;
  /** The folder that nginx serves. */
  root: string;
  origin: string;
  /** The same folder by HTTPS, and the certificate to trust for it. */
  secure: { origin: string; cert: string };
}

function seconds({ ms, cpuMs }: ProcessCost): string {
  return `${(ms / 1000).toFixed(2)} s (CPU ${(cpuMs / 1000).toFixed(2)})`;
}

function against(
  name: string,
  ours: ProcessCost,
  peer: string,
  theirs: ProcessCost,
  atMost?: number,
): Finding {
  return {
    name,
    value: ours.ms / theirs.ms,
    unit: `× the time of ${peer}`,
    figures: `${seconds(ours)}; ${peer} ${seconds(theirs)}`,
    target: atMost === undefined ? undefined : { atMost },
  };
}

function memory(name: string, run: ProcessCost): Finding {
  return {
    name,
    value: run.peakResidentMb,
    unit: 'MB resident',
    figures: seconds(run),
    target: { atMost: MAX_RESIDENT_MB },
  };
}

/** On disk fileferry does more than its peers: it flushes each file before giving it its name. */
function placesOf(bench: Bench): [place: string, folder: string][] {
  return Object.entries({ 'in memory': bench.memoryDir, 'on disk': bench.diskDir });
}

async function largeFile(
  { bench, root, origin, secure }: Site,
  name: string,
  isSecure: boolean,
): Promise<void> {
  const original = writeRandomFile(join(root, 'large'), bench.scaled(GIB));
  const url = `${isSecure ? secure.origin : origin}/large`;
  const contender = contendersIn(bench.memoryDir, { out: original });
  const trusting = isSecure ? ['--cacert', secure.cert] : [];
  const runOurs = contender(onTerminal(get(url, '-o', 'out', ...trusting)));
  const ourRuns: ProcessCost[] = [];
  const fileferry = async (): Promise<ProcessCost> => {
    const run = await runOurs();
    ourRuns.push(run);
    return run;
  };
  const curl = contender(onTerminal([requireTool('curl'), '-#fo', 'out', url, ...trusting]));
  const close = await race({ fileferry, curl }, 7);
  bench.record(against(name, close.fileferry, 'curl', close.curl, isSecure ? 1.2 : 1.25));
  const largest = ourRuns.reduce((most, run) => (run.peakResidentMb > most.peakResidentMb ? run : most));
  bench.record(memory(name, largest));
  rmSync(original);
}

async function otherLibraries({ bench, root, secure }: Site, name: string): Promise<void> {
  const original = writeRandomFile(join(root, 'large'), bench.scaled(GIB));
  const url = `${secure.origin}/large`;
  const contender = contendersIn(bench.memoryDir, { out: original }, { trust: secure.cert });
  const peer = (file: string): (() => Promise<ProcessCost>) =>
    contender(onTerminal(script(file, url, 'out')));
  const contenders = {
    fileferry: contender(onTerminal(get(url, '-o', 'out'))),
    got: peer('got'),
    'node-downloader-helper': peer('node-downloader-helper'),
    ipull: peer('ipull'),
  };
  const { fileferry: ours, ...theirs } = await race(contenders, 2);
  for (const [library, run] of Object.entries(theirs)) bench.record(against(name, ours, library, run, 1));
  rmSync(original);
}

async function hugeFile({ bench, root, origin }: Site, name: string): Promise<void> {
  // Sparse, so that only the copy takes room.
  const original = join(root, 'huge');
  writeFileSync(original, '');
  truncateSync(original, bench.scaled(10 * GIB));
  const contender = contendersIn(bench.diskDir, { out: original });
  bench.record(memory(name, await contender(onTerminal(get(`${origin}/huge`, '-o', 'out')))()));
  rmSync(original);
}

async function cappedConnections({ bench, root, origin }: Site, name: string): Promise<void> {
  const original = writeRandomFile(join(root, 'capped'), bench.scaled(200e6));
  const url = `${origin}/capped`;
  const contender = contendersIn(bench.memoryDir, { out: original });
  const aria2 = ['--no-conf', '-q', '-x8', '-s8', '-k1M', '--file-allocation=none', '-o', 'out', url];
  const runs = await race({
    fileferry: contender(get(url, '-o', 'out', '--connections', '8')),
    aria2: contender([requireTool('aria2c'), ...aria2]),
  });
  bench.record(against(name, runs.fileferry, 'aria2', runs.aria2, 1.3));
}

async function smallFiles({ bench, root, origin }: Site, name: string): Promise<void> {
  const count = bench.scaled(1000);
  const originals = Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${index}.bin`, join(root, `${index}.bin`)]),
  );
  for (const [file, path] of Object.entries(originals)) writeFileSync(path, seededBytes(16_384, file));
  for (const [place, parent] of placesOf(bench)) {
    const contender = contendersIn(parent, originals, { keep: true });
    const args = [origin, '.', String(count), '8'];
    const runs = await race({
      fileferry: contender(script('many-fileferry', ...args)),
      got: contender(script('many-got', ...args)),
    });
    bench.record(against(`${name}, ${place}`, runs.fileferry, 'got', runs.got, 1));
  }
}

/** Log lines, which compress about as well as the text that people fetch gzipped. */
function logText(bytes: number): Buffer {
  const noise = seededBytes(bytes / 8);
  const text = Buffer.alloc(bytes);
  for (let at = 0, line = 0; at < bytes; line++) {
    const random = noise.readUInt32LE(line * 4);
    at += text.write(
      `${1_700_000_000 + line} GET /items/${random % 100_000} 200 ${random >>> 20} bytes\n`,
      at,
    );
  }
  return text;
}

async function gunzip({ bench, root, origin }: Site, name: string): Promise<void> {
  const original = join(root, 'log');
  writeFileSync(original, logText(bench.scaled(200e6)));
  writeFileSync(`${original}.gz`, gzipSync(readFileSync(original)));
  const url = `${origin}/log.gz`;
  const contender = contendersIn(bench.memoryDir, { out: original });
  const runs = await race({
    fileferry: contender(get(url, '-o', 'out', '--unpack')),
    pipe: contender(['sh', '-c', '"$0" -sf "$1" | gunzip > out', requireTool('curl'), url]),
  });
  bench.record(against(name, runs.fileferry, 'curl piped to gunzip', runs.pipe, 1));
}

async function tarball({ bench, root, secure }: Site, name: string): Promise<void> {
  const original = join(root, 'tree');
  for (let index = 0; index < bench.scaled(10_000); index++) {
    const folder = join(original, `folder-${index % 100}`);
    mkdirSync(folder, { recursive: true });
    // Hex digits compress to a little over half, and these sizes then come to 200 MB.
    writeFileSync(
      join(folder, `${index}.txt`),
      seededBytes(1000 + ((index * 7919) % 33_000), index).toString('hex'),
    );
  }
  execFileSync('tar', ['-I', 'gzip -1', '-cf', `${original}.tar.gz`, '-C', original, '.']);
  const url = `${secure.origin}/tree.tar.gz`;
  const pipe = 'mkdir out && "$0" -sf --cacert "$2" "$1" | tar -xzC out';
  for (const [place, parent] of placesOf(bench)) {
    const contender = contendersIn(parent, { out: original }, { trust: secure.cert });
    const contenders = {
      fileferry: contender(get(url, '-o', 'out', '--extract')),
      got: contender(script('got-tar', url, 'out')),
      pipe: contender(['sh', '-c', pipe, requireTool('curl'), url, secure.cert]),
    };
    const runs = await race(contenders, 3);
    bench.record(against(`${name}, ${place}`, runs.fileferry, 'got piped into node-tar', runs.got, 1));
    bench.record(against(`${name}, ${place}`, runs.fileferry, 'curl piped to tar', runs.pipe));
  }
  rmSync(original, { recursive: true });
}

const CASES: Record<string, (site: Site, name: string) => Promise<void>> = {
  '1 GiB by HTTPS': (site, name) => largeFile(site, name, true),
  '1 GiB by plain HTTP': (site, name) => largeFile(site, name, false),
  '1 GiB beside Node libraries, by HTTPS': otherLibraries,
  '10 GiB with progress, to disk': hugeFile,
  '200 MB over 8 connections of 20 MB/s': cappedConnections,
  '1,000 files of 16 KiB, 8 at a time': smallFiles,
  'Download and gunzip 200 MB of text': gunzip,
  'Download and extract a 200 MB .tar.gz of 10,000 files, by HTTPS': tarball,
};

/** Whole processes, start-up included, against nginx on loopback. */
export async function run(bench: Bench): Promise<void> {
  const root = join(bench.memoryDir, 'site');
  mkdirSync(root);
  const origin = await startNginx(bench, root, 'location = /capped { limit_rate 20000000; }');
  const { cert, key } = issueCertificate(bench.diskDir, 'bench', { hosts: 'IP:127.0.0.1' });
  const tls = `ssl_certificate ${cert}; ssl_certificate_key ${key}; ssl_protocols TLSv1.3;`;
  const secure = { origin: (await startNginx(bench, root, tls)).replace('http', 'https'), cert };
  for (const [name, measure] of Object.entries(CASES)) {
    if (bench.wants(name)) await measure({ bench, root, origin, secure }, name);
  }
}
