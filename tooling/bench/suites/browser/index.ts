import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { requireTool } from '@fileferry/tooling/testing/system-tools';
import { chromium } from 'playwright-core';
import { build } from 'vite';
import type { Bench } from '../../harness/bench.ts';
import { startNginx } from '../../harness/nginx.ts';
import { race } from '../../harness/race.ts';
import { makePost, makePosts } from '../repository/posts.ts';

const PULL = 'First pull of 100,000 rows, with an index';
const WRITE = 'One durable write with a watched page, among 100,000 rows';

/** A repository on SQLite in Chromium, beside Dexie on IndexedDB. */
export async function run(bench: Bench): Promise<void> {
  if (![PULL, WRITE].some(bench.wants)) return;
  const count = bench.scaled(100_000);
  const site = join(bench.diskDir, 'site');
  const root = fileURLToPath(new URL('.', import.meta.url));
  await build({ root, configFile: false, logLevel: 'error', build: { outDir: site } });
  writeFileSync(join(site, 'posts.json'), JSON.stringify(makePosts(count)));
  const types = 'log_not_found off; types { text/html html; text/javascript js; application/wasm wasm; }';
  const origin = await startNginx(bench, site, types);
  // A profile on disk: a private window keeps both kinds of storage in memory.
  const browser = await chromium.launchPersistentContext(join(bench.diskDir, 'profile'), {
    executablePath: requireTool('chromium'),
  });
  bench.onEnd(() => browser.close());
  const writes = Array.from({ length: 31 }, (_, n) => ({
    ...makePost(((n + 1) * 7919) % count),
    rank: -1 - n,
  }));

  async function measure(contender: string): Promise<{ ms: number; writeMs: number }> {
    const tab = await browser.newPage();
    await tab.goto(origin);
    return tab
      .evaluate<{ ms: number; writeMs: number }>(`measure(...${JSON.stringify([contender, count, writes])})`)
      .finally(() => tab.close());
  }

  const { ours, dexie } = await race({ ours: () => measure('ours'), dexie: () => measure('dexie') }, 2);
  bench.record({
    name: PULL,
    value: ours.ms / dexie.ms,
    unit: "× Dexie's time",
    target: { atMost: 1 },
    figures: `${ours.ms.toFixed(0)} ms; Dexie ${dexie.ms.toFixed(0)} ms`,
  });
  bench.record({
    name: WRITE,
    value: ours.writeMs / dexie.writeMs,
    unit: "× Dexie's time",
    figures: `${ours.writeMs.toFixed(1)} ms; Dexie ${dexie.writeMs.toFixed(1)} ms`,
  });
}
