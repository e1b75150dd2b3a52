import { useEffect, useState } from 'react';

const MAX_KEPT = 500;

// Made at once, since its script could not be loaded at a moment when the hub is down.
const worker = new Worker(new URL('./preview-worker.ts', import.meta.url), { type: 'module' });
/** By address, oldest first. */
const kept = new Map<string, ImageBitmap>();
let queue = Promise.resolve();

async function makePreview(url: string): Promise<ImageBitmap | undefined> {
  const preview = await new Promise<ImageBitmap | undefined>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data ?? undefined);
    worker.postMessage(url);
  });
  if (preview) kept.set(url, preview);
  const [oldest] = kept.keys();
  if (oldest && kept.size > MAX_KEPT) kept.delete(oldest);
  return preview;
}

/**
 * A small square of the picture at `url`, once it is ready. Painting the originals would stall scrolling, so a
 * worker shrinks them one at a time, and skips those that have left the screen before their turn.
 */
export function usePreview(url: string | undefined): ImageBitmap | undefined {
  const [made, setMade] = useState<{ url: string; preview: ImageBitmap | undefined }>();
  useEffect(() => {
    if (!url) return;
    let isWanted = true;
    const known = kept.get(url);
    if (known) return setMade({ url, preview: known });
    queue = queue.then(async () => {
      if (!isWanted) return;
      const preview = kept.get(url) ?? (await makePreview(url));
      if (isWanted) setMade({ url, preview });
    });
    return () => {
      isWanted = false;
    };
  }, [url]);
  if (!url) return undefined;
  return made?.url === url ? made.preview : kept.get(url);
}
