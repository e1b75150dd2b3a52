// Prints the length of the first page. Plain JavaScript, so that no TypeScript loader is part of the time.
const [contender, file] = process.argv.slice(2);

if (contender === 'fileferry') {
  const { openSqlite } = await import('@fileferry/sqlite/node');
  const { createRepository } = await import('@fileferry/repository');
  const posts = await createRepository({
    db: await openSqlite(file),
    name: 'posts',
    key: (post) => post.id,
    indexes: ['rank'],
    remote: { pull: () => Promise.reject(new Error('offline')) },
  });
  const page = posts.watch({ orderBy: 'rank', limit: 50 });
  console.log((await new Promise(page.subscribe)).data.length);
} else {
  const { readFile } = await import('node:fs/promises');
  const { QueryClient } = await import('@tanstack/query-core');
  const { persistQueryClientRestore } = await import('@tanstack/query-persist-client-core');
  const { createAsyncStoragePersister } = await import('@tanstack/query-async-storage-persister');
  const queryClient = new QueryClient();
  const persister = createAsyncStoragePersister({ storage: { getItem: () => readFile(file, 'utf8') } });
  await persistQueryClientRestore({ queryClient, persister });
  console.log(queryClient.getQueryData(['posts']).slice(0, 50).length);
}
