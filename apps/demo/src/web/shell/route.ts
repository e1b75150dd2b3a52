import { useSyncExternalStore } from 'react';

/** Where the person is: `#/files?at=…` is the section `files` at some folder. */
export interface Route {
  section: string;
  at: string | undefined;
}

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** The address of a section, or of a place within it. */
export function hrefOf(section: string, at?: string): string {
  return `#/${section}${at ? `?${new URLSearchParams({ at })}` : ''}`;
}

/** The current route. It lives in the address, so Back and reloading work. */
export function useRoute(): Route {
  const hash = useSyncExternalStore(subscribe, () => location.hash);
  const [section = '', query] = hash.slice('#/'.length).split('?');
  return { section, at: new URLSearchParams(query).get('at') ?? undefined };
}
