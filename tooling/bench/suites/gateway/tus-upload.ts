import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import type { Bench } from '../../harness/bench.ts';
import { writeRandomFile } from '../../harness/files.ts';
import { peakResidentMb, timeProcess } from '../../harness/process.ts';
import { timed } from '../../harness/race.ts';
import { comparePairs } from './pairs.ts';
import { startServer } from './servers.ts';

async function send(url: string, file: string): Promise<void> {
  const headers = { 'Tus-Resumable': '1.0.0', 'Upload-Length': String(statSync(file).size) };
  const made = await fetch(url, {
    method: 'POST',
    headers: { ...headers, 'Upload-Metadata': `filename ${btoa('up')}` },
  });
  const patch = [
    'Tus-Resumable: 1.0.0',
    'Upload-Offset: 0',
    'Content-Type: application/offset+octet-stream',
    'Expect:',
  ];
  const args = [
    '-sSf',
    '--noproxy',
    '*',
    '-X',
    'PATCH',
    '-T',
    file,
    ...patch.flatMap((header) => ['-H', header]),
  ];
  await timeProcess(requireTool('curl'), [...args, new URL(made.headers.get('location') ?? '', url).href]);
}

/** curl sends one large file by tus, in one request. Only the gateway flushes it before it answers. */
export async function tusUpload(bench: Bench, place: 'memory' | 'disk'): Promise<void> {
  const name = `tus upload of 1 GiB to ${place}`;
  if (!bench.wants(name)) return;
  const size = bench.scaled(1024 ** 3);
  const file = writeRandomFile(join(bench.memoryDir, 'upload.bin'), size);
  const dir = join(place === 'memory' ? bench.memoryDir : bench.diskDir, 'uploads');
  mkdirSync(dir);
  const [box, peer] = [await startServer(bench, 'box', dir), await startServer(bench, 'tus', dir)];

  const uploadTo = (url: string) => async (): Promise<number> => {
    const { ms } = await timed(() => send(url, file));
    const stored = readdirSync(dir).map((entry) => join(dir, entry));
    if (!stored.some((path) => statSync(path).size === size))
      throw new Error(`${url} did not store the file.`);
    for (const path of stored) rmSync(path);
    return ms;
  };

  const { ratio, figures } = await comparePairs(uploadTo(box.url), ['@tus/server', uploadTo(peer.url)], 5);
  rmSync(file);
  bench.record({ name, value: ratio, unit: "× @tus/server's time", target: { atMost: 1 }, figures });
  bench.record({
    name,
    value: peakResidentMb(box.pid),
    unit: 'MB resident',
    target: { atMost: 150 },
    figures: `@tus/server ${peakResidentMb(peer.pid).toFixed(0)} MB`,
  });
}
