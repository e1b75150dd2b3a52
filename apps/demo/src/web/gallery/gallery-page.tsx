import './gallery.css';
import { type ReactNode, useState } from 'react';
import { facts, formatAgo, plural } from '../format.ts';
import { useHub } from '../hub/state.ts';
import { call } from '../hub/target.ts';
import { useSetting } from '../hub/use-setting.ts';
import { Switch } from '../settings/controls.tsx';
import { Button } from '../ui/button.tsx';
import { Page } from '../ui/page.tsx';
import { Segments } from '../ui/segments.tsx';
import { Empty, Loading, Notice } from '../ui/states.tsx';
import { attempt } from '../ui/toasts.tsx';
import { useNow } from '../ui/use-now.ts';
import { PictureCard } from './picture-card.tsx';

const VIEWS = [
  { value: 'all', label: 'All' },
  { value: 'favourites', label: 'Favourites' },
];

/** The offline-first list: what is stored always shows, and a failure shows beside it. */
export function GalleryPage(): ReactNode {
  const { pictures, favourites, refreshing, updatedAt, error, unsynced } = useHub('gallery');
  const offline = useSetting('offline', 'switch');
  const [view, setView] = useState('all');
  const now = useNow();
  const shown = view === 'all' ? pictures : favourites;
  const missing = shown.filter(({ file }) => !file);
  const downloadAll = (): void =>
    attempt(Promise.all(missing.map(({ url }) => call('gallery.fetch', { url }))));

  function nothing(): ReactNode {
    if (view === 'favourites')
      return (
        <Empty icon="heart" title="No favourites yet">
          Press the heart under a picture. It works offline too.
        </Empty>
      );
    if (refreshing) return <Loading>Fetching the list…</Loading>;
    return (
      <Empty icon="picture" title="No pictures">
        Refresh, or check the picture API in Settings.
      </Empty>
    );
  }

  return (
    <Page
      title="Gallery"
      lead="Press a picture to download it. What you have seen stays, online or not."
      actions={
        <>
          <Button icon="refresh" aria-busy={refreshing} onClick={() => attempt(call('gallery.refresh', {}))}>
            Refresh
          </Button>
          <Button icon="download" tone="primary" disabled={missing.length === 0} onClick={downloadAll}>
            Download all
          </Button>
        </>
      }
    >
      <div className="gallery-tools cluster">
        <Segments label="Show" options={VIEWS} value={view} onChange={setView} />
        <p className="note grow" role="status">
          {facts(
            updatedAt !== undefined && `Updated ${formatAgo(updatedAt, now)}`,
            unsynced
              ? `${plural(unsynced, 'change')} to sync`
              : unsynced === 0 && favourites.length > 0 && 'Favourites synced',
          )}
        </p>
        <label className="cluster" htmlFor="work-offline">
          {offline.title}
          <Switch id="work-offline" item={offline} />
        </label>
      </div>
      {error && (
        <Notice warning>
          <strong>Could not refresh{pictures.length > 0 && ', so this is the stored list'}.</strong> {error}
        </Notice>
      )}
      {shown.length === 0 ? (
        <div className="card">{nothing()}</div>
      ) : (
        <ul className="pictures" aria-label="Pictures">
          {shown.map((picture) => (
            <PictureCard key={picture.url} picture={picture} />
          ))}
        </ul>
      )}
    </Page>
  );
}
