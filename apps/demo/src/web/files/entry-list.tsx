import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { formatKind, formatSize } from '../format.ts';
import { Thumbnail } from './thumbnail.tsx';

const ROW_HEIGHT = 64;

interface EntryListProps {
  entries: readonly Entry[];
  onOpen(entry: Entry): void;
  actions?(entry: Entry): ReactNode;
}

/** A list of any length: only the rows in view exist. The arrow keys, Home and End move through it. */
export function EntryList({ entries, onOpen, actions }: EntryListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState<number>();
  const rows = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 6,
  });

  // The row that a key asked for may exist only after the scroll has been rendered.
  useEffect(() => {
    if (wanted === undefined) return;
    const button = scroller.current?.querySelector<HTMLElement>(`[aria-posinset="${wanted + 1}"] button`);
    button?.focus();
    if (button) setWanted(undefined);
  });

  function move(event: KeyboardEvent, from: number): void {
    const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: entries.length - 1 }[event.key];
    if (to === undefined || !entries[to]) return;
    event.preventDefault();
    rows.scrollToIndex(to);
    setWanted(to);
  }

  return (
    <div ref={scroller} className="entries">
      <ul aria-label="Files and folders" style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start, size }) => {
          const entry = entries[index];
          if (!entry) return null;
          return (
            <li
              key={entry.displayName}
              aria-setsize={entries.length}
              aria-posinset={index + 1}
              style={{ top: start, height: size }}
            >
              <button
                type="button"
                className="entry grow"
                onClick={() => onOpen(entry)}
                onKeyDown={(event) => move(event, index)}
              >
                <Thumbnail entry={entry} />
                <bdi className="entry-name clip">{entry.displayName}</bdi>
                <code className="entry-uri clip">{entry.uri}</code>
                <span className="entry-kind note clip">{formatKind(entry)}</span>
                <span className="entry-size note">{entry.kind === 'file' && formatSize(entry.size)}</span>
              </button>
              {actions?.(entry)}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
