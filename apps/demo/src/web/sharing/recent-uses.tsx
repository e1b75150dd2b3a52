import type { ReactNode } from 'react';
import type { LinkUse } from '../../core/state.ts';
import { facts, formatAgo, formatSize } from '../format.ts';
import { Icon } from '../ui/icon.tsx';
import { Empty } from '../ui/states.tsx';
import { useNow } from '../ui/use-now.ts';

const OUTCOMES = {
  download: { whole: 'Downloaded', cut: 'Download cut short' },
  upload: { whole: 'Uploaded', cut: 'Upload cut short' },
};

/** The latest transfers through any link. */
export function RecentUses({ uses }: { uses: LinkUse[] }): ReactNode {
  const now = useNow();
  if (uses.length === 0) {
    return (
      <div className="card">
        <Empty icon="clock" title="No uses yet">
          Each download and upload through a link shows here as it ends.
        </Empty>
      </div>
    );
  }
  return (
    <ul className="card divided" aria-label="Recent uses">
      {uses.map(({ id, direction, name, bytes, whole, at }) => (
        <li key={id} className="row">
          <span className="emblem">
            <Icon name={whole ? direction : 'alert'} />
          </span>
          <div className="grow">
            <bdi className="clip">{name}</bdi>
            <p className="note">{facts(OUTCOMES[direction][whole ? 'whole' : 'cut'], formatSize(bytes))}</p>
          </div>
          <span className="note">{formatAgo(at, now)}</span>
        </li>
      ))}
    </ul>
  );
}
