import { useMemo, useSyncExternalStore } from 'react';
import type { Key } from './key.ts';
import type { Query } from './query.ts';
import type { Repository } from './repository.ts';
import type { Watch, WatchState } from './watch/live-query.ts';

function useWatch<Data>({ subscribe, getSnapshot }: Watch<Data>): WatchState<Data> {
  return useSyncExternalStore(subscribe, getSnapshot, getSnapshot);
}

/** Follows a query, which may be written inline: it is read anew only when its content changes. */
export function useItems<Item>(
  repository: Repository<Item>,
  query?: Query<NoInfer<Item>>,
): WatchState<readonly Item[]> {
  const content = JSON.stringify(query);
  // `content` stands for the query, which is a new object on each render.
  return useWatch(useMemo(() => repository.watch(query), [repository, content]));
}

/** Follows one item, also when the server gives it a new key. Its `data` is `null` while there is none. */
export function useItem<Item>(repository: Repository<Item>, key: Key): WatchState<Item | null> {
  return useWatch(useMemo(() => repository.watchItem(key), [repository, key]));
}
