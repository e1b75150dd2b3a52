import { rmSync } from 'node:fs';
import { createRepository, type Repository, type RepositoryOptions } from '@fileferry/repository';
import { openSqlite } from '@fileferry/sqlite/node';

/** The record that every case stores: about 200 bytes of JSON. */
export interface Post {
  id: number;
  rank: number;
  title: string;
  body: string;
}

/** The page that the cases show. */
export const FIRST_PAGE = { orderBy: 'rank', limit: 50 } as const;

/** The post with this id. Ranks are scattered, as the values of a real index are. */
export function makePost(id: number): Post {
  return {
    id,
    rank: (id * 104_729) % 1_000_003,
    title: `Post ${id}`,
    body: 'Some words to read. '.repeat(7),
  };
}

/** Consecutive posts. */
export function makePosts(count: number, first = 0): Post[] {
  return Array.from({ length: count }, (_, index) => makePost(first + index));
}

/** Removes a database with its log. */
export function removeDatabase(file: string): void {
  for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
}

/** A repository in `file` with the default durability. Closing it closes the database. */
export async function openPosts(
  file: string,
  pull: RepositoryOptions<Post>['remote']['pull'],
  indexes: RepositoryOptions<Post>['indexes'],
): Promise<Repository<Post>> {
  const db = await openSqlite(file);
  const remote = { pull, push: async (): Promise<void> => {} };
  const posts = await createRepository<Post>({ db, name: 'posts', key: (post) => post.id, remote, indexes });
  return { ...posts, close: () => posts.close().then(db.close) };
}

/** A repository that holds `count` posts, indexed by rank. */
export async function openFilled(file: string, count: number): Promise<Repository<Post>> {
  const posts = await openPosts(
    file,
    async ({ cursor = '0' }) => {
      const end = Math.min(Number(cursor) + 50_000, count);
      return {
        items: makePosts(end - Number(cursor), Number(cursor)),
        cursor: String(end),
        more: end < count,
      };
    },
    ['rank'],
  );
  await posts.refresh();
  return posts;
}

/** Watches the first page, and gives a write that changes it and resolves once it is saved and shown. */
export function watchedWriter(posts: Repository<Post>, count: number): () => Promise<void> {
  const page = posts.watch(FIRST_PAGE);
  page.subscribe(() => {});
  let writes = 0;
  return async () => {
    const post = makePost((++writes * 7919) % count);
    await posts.put({ ...post, rank: -writes });
    if (page.getSnapshot().data?.[0]?.id !== post.id) throw new Error('The page does not show the write.');
  };
}
