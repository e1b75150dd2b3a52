import { type ReactNode, useState } from 'react';
import type { Entry } from '../../shared/state.ts';
import { contentUrl } from '../hub/api.ts';
import { Icon, type IconName } from '../ui/icon.tsx';

/** The browser scales the picture itself, which is too costly past this size. */
const MAX_PREVIEW_BYTES = 16_000_000;

const ICONS: [RegExp, IconName][] = [
  [/directory$/, 'folder'],
  [/^image\//, 'picture'],
  [/^audio\//, 'audio'],
  [/^video\//, 'play'],
  [/^text\/|json$|xml$|pdf$/, 'text'],
  [/zip$|tar$|compressed$/, 'archive'],
];

/** A small picture of a file, or else an icon for its type. */
export function Thumbnail({ entry }: { entry: Entry }): ReactNode {
  const [broken, setBroken] = useState<string>();
  const url = contentUrl(entry);
  const icon = ICONS.find(([pattern]) => pattern.test(entry.type))?.[1] ?? 'file';
  const hasPreview = icon === 'picture' && entry.size <= MAX_PREVIEW_BYTES && broken !== url;
  return (
    <span className="emblem" data-kind={entry.kind}>
      {hasPreview ? (
        <img src={url} alt="" loading="lazy" decoding="async" onError={() => setBroken(url)} />
      ) : (
        <Icon name={icon} />
      )}
    </span>
  );
}
