import { type CSSProperties, type ReactNode, useState } from 'react';
import type { Picture } from '../../core/state.ts';
import { facts, formatProgress, formatSize } from '../format.ts';
import { call, target } from '../hub/target.ts';
import { IconButton } from '../ui/button.tsx';
import { Icon } from '../ui/icon.tsx';
import { ProgressBar } from '../ui/progress-bar.tsx';
import { attempt } from '../ui/toasts.tsx';

/** A hue of the sea, from green to violet, for each picture that has not been downloaded. */
function hueOf(title: string): number {
  return 175 + [...title].reduce((hue, letter) => (hue * 31 + letter.charCodeAt(0)) % 113, 0);
}

function describe({ file, progress, error, unsynced }: Picture): string {
  if (progress) return formatProgress(progress);
  return error ?? facts(file ? formatSize(file.size) : 'Not downloaded', unsynced && 'to sync');
}

/** One picture. A click downloads it into the cache, and once it is there, opens it. */
export function PictureCard({ picture }: { picture: Picture }): ReactNode {
  const { url, title, file, progress, error, favourite } = picture;
  const [isOpen, setOpen] = useState(false);
  const name = `${title}${/\.\w+$/.exec(file?.displayName ?? '')?.[0] ?? ''}`;

  return (
    <li className="picture card" aria-label={title}>
      <div className="picture-frame" style={{ '--hue': hueOf(title) } as CSSProperties}>
        <button
          type="button"
          aria-label={`${file ? 'Open' : 'Download'} ${title}`}
          onClick={() => (file ? setOpen(true) : attempt(call('gallery.fetch', { url })))}
        >
          {file && <img src={target.contentUrl(file)} alt="" loading="lazy" />}
          {!file && !progress && (
            <span>
              <Icon name={error ? 'refresh' : 'download'} />
            </span>
          )}
        </button>
        {progress && <ProgressBar label={title} {...progress} />}
      </div>
      <div className="picture-caption">
        <div className="grow">
          <bdi className="clip">{title}</bdi>
          <p className={error ? 'note bad' : 'note'}>{describe(picture)}</p>
        </div>
        <IconButton
          icon="heart"
          label={`Favourite ${title}`}
          aria-pressed={favourite}
          onClick={() => attempt(call('gallery.favourite', { url, favourite: !favourite }))}
        />
      </div>
      {isOpen && file && (
        <target.FileDialog entry={{ ...file, displayName: name }} cached onClose={() => setOpen(false)} />
      )}
    </li>
  );
}
