import './browser.css';
import { type ReactNode, useDeferredValue, useMemo, useRef, useState } from 'react';
import type { Entry, Root } from '../../core/state.ts';
import { plural } from '../format.ts';
import { useHub } from '../hub/state.ts';
import { Segments } from '../ui/segments.tsx';
import { Empty, Loading, Notice } from '../ui/states.tsx';
import { EntryList } from './entry-list.tsx';
import { ORDERS, type Order, sortEntries } from './orders.ts';
import { useFolder } from './use-folder.ts';

interface BrowserProps {
  /** From a root down to the folder that is shown. */
  trail: { steps: Root[]; here: Root };
  foldersOnly?: boolean;
  /** Shows only files of these MIME types, such as `image/*`. */
  types?: string[] | undefined;
  emptyHint?: string;
  onNavigate(uri: string): void;
  onOpenFile(entry: Entry): void;
  actions?(entry: Entry): ReactNode;
}

function isAmong(type: string, types: string[] = []): boolean {
  return types.length === 0 || types.some((each) => [type, '*/*', type.replace(/\/.*/, '/*')].includes(each));
}

/** Walks the roots and their folders, with search and sorting. The Files screen and the picker share it. */
export function Browser({
  trail,
  foldersOnly,
  types,
  emptyHint,
  onNavigate,
  onOpenFile,
  actions,
}: BrowserProps): ReactNode {
  const { steps, here } = trail;
  const { roots } = useHub('files');
  const { data, error } = useFolder(here.uri);
  const [search, setSearch] = useState('');
  const [order, setOrder] = useState<Order>('Name');
  const panel = useRef<HTMLDivElement>(null);
  const needle = useDeferredValue(search).trim().toLowerCase();
  const sorted = useMemo(() => data && sortEntries(data, order), [data, order]);
  const shown = useMemo(
    () =>
      sorted?.filter(
        ({ kind, type, displayName }) =>
          (kind === 'folder' || (!foldersOnly && isAmong(type, types))) &&
          displayName.toLowerCase().includes(needle),
      ),
    [sorted, needle, foldersOnly, types],
  );

  function go(uri: string): void {
    setSearch('');
    onNavigate(uri);
  }

  function open(entry: Entry): void {
    if (entry.kind === 'file') {
      onOpenFile(entry);
      return;
    }
    // The row that has the focus is about to go.
    panel.current?.focus();
    go(entry.uri);
  }

  function contents(): ReactNode {
    if (error) return <Notice>{error}</Notice>;
    if (!shown) return <Loading>Reading the folder…</Loading>;
    if (shown.length > 0)
      return (
        <EntryList key={`${here.uri} ${order} ${needle}`} entries={shown} onOpen={open} actions={actions} />
      );
    if (needle) return <Empty icon="search" title="Nothing here has that name" />;
    return (
      <Empty icon="folder" title={foldersOnly ? 'No folders in here' : 'This folder is empty'}>
        {emptyHint}
      </Empty>
    );
  }

  return (
    <div className="browser">
      <div className="browser-tools cluster">
        <Segments
          label="Top-level folders"
          options={roots.map(({ uri, label }) => ({ value: uri, label }))}
          value={steps[0]?.uri}
          onChange={go}
        />
        <input
          type="search"
          aria-label="Search this folder"
          placeholder="Search this folder"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <select
          aria-label="Sort by"
          value={order}
          onChange={(event) => setOrder(event.target.value as Order)}
        >
          {Object.keys(ORDERS).map((label) => (
            <option key={label}>{label}</option>
          ))}
        </select>
      </div>
      <div className="browser-panel card">
        <div className="browser-trail cluster spread">
          <nav aria-label="Folder path">
            {steps.map(({ uri, label }) => (
              <button
                key={uri}
                type="button"
                aria-current={uri === here.uri ? 'location' : undefined}
                onClick={() => go(uri)}
              >
                <bdi>{label}</bdi>
              </button>
            ))}
          </nav>
          <span className="note" aria-live="polite">
            {shown && plural(shown.length, 'item')}
          </span>
        </div>
        <div ref={panel} className="browser-contents" tabIndex={-1}>
          {contents()}
        </div>
      </div>
    </div>
  );
}
