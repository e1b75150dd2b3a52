import { execFileSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createIsolatedNetwork, type IsolatedHost } from '@fileferry/tooling/testing/network-namespace';
import { seededBytes } from '@fileferry/tooling/testing/seeded-bytes';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { race } from '../../harness/race.ts';
import { fileferryPair, localsenddPair, type Run } from './contenders.ts';

const LARGE = '1 GiB over TLS';
const LARGE_TO_DISK = '1 GiB over TLS to disk';
const SMALL = '1,000 files of 4 KiB';
const UNIT = "× localsendd's time";
const ROUNDS = 5;

interface Outcome {
  ours: Run;
  theirs: Run;
  /** Our largest footprints in any round, which the fastest run need not have. */
  peak: { senderMb: number; receiverMb: number };
  connectionsPerRun: number;
}

/** How many TCP connections the host has accepted so far. */
function acceptedConnections(host: IsolatedHost): number {
  const counters = execFileSync(...host.wrap('cat', ['/proc/net/snmp']), { encoding: 'utf8' });
  const [names = [], values = []] = (counters.match(/^Tcp:.*/gm) ?? []).map((line) => line.split(' '));
  return Number(values[names.indexOf('PassiveOpens')]);
}

/** Each pair talks over the loopback of a network namespace of its own, since localsendd scans its subnet. */
async function compare(bench: Bench, parent: string, paths: string[]): Promise<Outcome> {
  const [ourNetwork, theirNetwork] = [await createIsolatedNetwork(), await createIsolatedNetwork()];
  bench.onEnd(ourNetwork.close);
  bench.onEnd(theirNetwork.close);
  const folder = mkdtempSync(join(parent, 'case-'));
  const host = await ourNetwork.addHost();
  const fileferry = await fileferryPair(bench, { host, dir: join(folder, 'ours') });
  const peer = await localsenddPair(bench, {
    host: await theirNetwork.addHost(),
    dir: join(folder, 'theirs'),
  });

  const peak = { senderMb: 0, receiverMb: 0 };
  async function ours(): Promise<Run> {
    const run = await fileferry(paths);
    peak.senderMb = Math.max(peak.senderMb, run.senderMb);
    peak.receiverMb = Math.max(peak.receiverMb, run.receiverMb);
    return run;
  }
  const best = await race({ ours, theirs: () => peer(paths) }, ROUNDS);
  return { ...best, peak, connectionsPerRun: acceptedConnections(host) / ROUNDS };
}

function timeFinding({ ours, theirs }: Outcome): { figures: string; value: number; unit: string } {
  const seconds = ({ ms }: Run): string => `${(ms / 1000).toFixed(2)} s`;
  return {
    figures: `${seconds(ours)}; localsendd ${seconds(theirs)}`,
    value: ours.ms / theirs.ms,
    unit: UNIT,
  };
}

async function largeFile(bench: Bench): Promise<void> {
  const paths = [writeRandomFile(join(bench.memoryDir, 'large.bin'), bench.scaled(1024 ** 3))];
  if (bench.wants(LARGE)) {
    const outcome = await compare(bench, bench.memoryDir, paths);
    bench.record({ name: LARGE, ...timeFinding(outcome), target: { atMost: 1 } });
    for (const side of ['sender', 'receiver'] as const) {
      const [value, theirs] = [outcome.peak[`${side}Mb`], outcome.theirs[`${side}Mb`]];
      const figures = `localsendd ${theirs.toFixed(0)} MB`;
      bench.record({
        name: `${LARGE}, ${side}'s memory`,
        figures,
        value,
        unit: 'MB',
        target: { atMost: 150 },
      });
    }
  }
  // Shown but not judged: fileferry flushes a file before it answers, and localsendd leaves it in the cache.
  bench.record({ name: LARGE_TO_DISK, ...timeFinding(await compare(bench, bench.diskDir, paths)) });
}

async function smallFiles(bench: Bench): Promise<void> {
  const paths = Array.from({ length: bench.scaled(1000) }, (_, index) =>
    join(bench.memoryDir, `${index}.bin`),
  );
  for (const path of paths) writeFileSync(path, seededBytes(4096, path));
  const outcome = await compare(bench, bench.memoryDir, paths);
  bench.record({ name: SMALL, ...timeFinding(outcome) });
  bench.record({
    name: `${SMALL}, connections`,
    figures: `for ${paths.length} uploads`,
    value: outcome.connectionsPerRun,
    unit: 'connections',
    target: { atMost: 10 },
  });
}

/** The `fileferry` commands against PyPI's localsendd, an independent implementation of the protocol. */
export async function run(bench: Bench): Promise<void> {
  if (bench.wants(LARGE_TO_DISK)) await largeFile(bench);
  if (bench.wants(SMALL)) await smallFiles(bench);
}
