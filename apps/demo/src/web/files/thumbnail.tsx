import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Entry } from '../../core/state.ts';
import { target } from '../hub/target.ts';
import { Icon, type IconName } from '../ui/icon.tsx';
import { usePreview } from './previews.ts';

/** A preview is made from the whole picture, which is too costly past this size. */
const MAX_PREVIEW_BYTES = 32 * 2 ** 20;

const ICONS: [RegExp, IconName][] = [
  [/directory$/, 'folder'],
  [/^image\//, 'picture'],
  [/^audio\//, 'audio'],
  [/^video\//, 'play'],
  [/^text\/|json$|xml$|pdf$/, 'text'],
  [/zip$|tar$|compressed$/, 'archive'],
];

function Preview({ bitmap }: { bitmap: ImageBitmap }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext('2d');
    context?.clearRect(0, 0, bitmap.width, bitmap.height);
    context?.drawImage(bitmap, 0, 0);
  }, [bitmap]);
  return <canvas ref={canvas} width={bitmap.width} height={bitmap.height} />;
}

/** A small picture of a file, or else an icon for its type. */
export function Thumbnail({ entry }: { entry: Entry }): ReactNode {
  const [broken, setBroken] = useState<string>();
  const url = target.contentUrl(entry);
  const icon = ICONS.find(([pattern]) => pattern.test(entry.type))?.[1] ?? 'file';
  const isPicture = icon === 'picture' && entry.size <= MAX_PREVIEW_BYTES;
  // A worker cannot draw SVG, which needs no shrinking anyway.
  const isDrawing = isPicture && entry.type === 'image/svg+xml';
  const bitmap = usePreview(isPicture && !isDrawing ? url : undefined);

  function content(): ReactNode {
    if (isDrawing && broken !== url) return <img src={url} alt="" onError={() => setBroken(url)} />;
    return bitmap ? <Preview bitmap={bitmap} /> : <Icon name={icon} />;
  }

  return (
    <span className="emblem" data-kind={entry.kind}>
      {content()}
    </span>
  );
}
