import { open, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister';
import { QueryClient } from '@tanstack/query-core';
import { persistQueryClientSave } from '@tanstack/query-persist-client-core';
import type { Bench } from '../../harness/bench.ts';
import { timeProcess } from '../../harness/process.ts';
import { race, timed } from '../../harness/race.ts';
import { FIRST_PAGE, makePost, makePosts, openFilled, type Post, watchedWriter } from './posts.ts';

const COLD_START = fileURLToPath(new URL('cold-start.js', import.meta.url));

/** Replaces a file so that it survives a power cut, as a commit of the repository does. */
async function saveDurably(file: string, text: string): Promise<void> {
  const handle = await open(`${file}.new`, 'w');
  await handle.writeFile(text);
  await handle.sync();
  await handle.close();
  await rename(`${file}.new`, file);
}

/** A persisted cache of `count` posts in page order, and a write that resolves once it is saved. */
async function tanstackWriter(file: string, count: number): Promise<() => Promise<void>> {
  const queryClient = new QueryClient();
  const persister = createAsyncStoragePersister({
    storage: {
      getItem: () => null,
      setItem: (_, text) => saveDurably(file, text),
      removeItem: () => rm(file),
    },
    // The default holds a save back for up to a second.
    throttleTime: 0,
  });
  queryClient.setQueryData(
    ['posts'],
    makePosts(count).sort((a, b) => a.rank - b.rank),
  );
  await persistQueryClientSave({ queryClient, persister });
  let rank = 0;
  return async () => {
    const edited = { ...makePost(0), rank: --rank };
    queryClient.setQueryData<Post[]>(['posts'], (posts) => posts?.with(0, edited));
    await persistQueryClientSave({ queryClient, persister });
  };
}

async function coldStart(contender: string, file: string): Promise<{ ms: number }> {
  const cost = await timeProcess(process.execPath, [COLD_START, contender, file]);
  if (Number(cost.stdout) !== FIRST_PAGE.limit) throw new Error(`${contender} showed ${cost.stdout} posts.`);
  return cost;
}

/** A cold start and a saved write, beside TanStack Query with its persister on a file. */
export async function besideTanstack(bench: Bench): Promise<void> {
  for (const size of [1000, 100_000]) {
    const rows = `${size.toLocaleString('en-US')} rows`;
    const names = {
      start: `Cold start to first page, whole process, ${rows}`,
      write: `One saved write, ${rows}`,
    };
    if (!Object.values(names).some(bench.wants)) continue;
    const count = bench.scaled(size);
    const database = join(bench.diskDir, `peer-${size}.db`);
    const cache = join(bench.diskDir, `peer-${size}.json`);
    const record = (name: string, { ours, theirs }: Record<'ours' | 'theirs', { ms: number }>): void =>
      bench.record({
        name,
        value: ours.ms / theirs.ms,
        unit: "× TanStack Query's time",
        figures: `${ours.ms.toFixed(1)} ms; TanStack Query ${theirs.ms.toFixed(1)} ms`,
      });

    const posts = await openFilled(database, count);
    const [ourWrite, theirWrite] = [watchedWriter(posts, count), await tanstackWriter(cache, count)];
    if (bench.wants(names.write)) {
      record(names.write, await race({ ours: () => timed(ourWrite), theirs: () => timed(theirWrite) }, 15));
    }
    await posts.close();
    if (bench.wants(names.start)) {
      const starts = {
        ours: () => coldStart('fileferry', database),
        theirs: () => coldStart('tanstack', cache),
      };
      record(names.start, await race(starts));
    }
  }
}
