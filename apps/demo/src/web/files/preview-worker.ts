// Takes the address of a picture and answers with a small square of it, or with nothing if it is no picture.

/** Sharp in a thumbnail at three device pixels to one. */
const SIDE = 132;

async function shrink(url: string): Promise<ImageBitmap> {
  const picture = await createImageBitmap(await (await fetch(url)).blob());
  const { width, height } = picture;
  const crop = Math.min(width, height);
  const canvas = new OffscreenCanvas(SIDE, SIDE);
  const context = canvas.getContext('2d');
  if (context) context.imageSmoothingQuality = 'high';
  context?.drawImage(picture, (width - crop) / 2, (height - crop) / 2, crop, crop, 0, 0, SIDE, SIDE);
  const preview = canvas.transferToImageBitmap();
  picture.close();
  return preview;
}

self.onmessage = async ({ data: url }: MessageEvent<string>) => {
  const preview = await shrink(url).catch(() => undefined);
  postMessage(preview, { transfer: preview ? [preview] : [] });
};
