import type { LinkGrant } from '../links/link-grant.ts';
import { type Html, html } from './html.ts';

/** What browsers can show. In an `img` element, an SVG runs no script and loads nothing. */
const PLAYABLE = {
  image: /^image\/(a?png|avif|bmp|gif|jpeg|svg\+xml|webp)$/,
  audio: /^audio\/(mpeg|mp4|ogg|webm|(x-)?(aac|flac|m4a|wave?))$/,
  video: /^video\/(mp4|ogg|quicktime|webm|x-m4v)$/,
};
/** A picture is loaded whole and unasked. */
const MAX_IMAGE_BYTES = 25 * 1024 * 1024;

interface Previewed {
  name: string;
  type: string;
  size: number;
  href: string;
}

/** The picture or player for a file. A link that counts uses has none, as a preview is a download. */
export function previewOf(
  link: LinkGrant,
  { name, type, size, href }: Previewed,
  place: 'page' | 'list',
): Html | undefined {
  if (!link.notes.page || link.usesLeft !== undefined || size === 0) return undefined;
  const [source, preload] = [`${href}?download`, place === 'page' ? 'metadata' : 'none'];
  if (PLAYABLE.image.test(type) && size <= MAX_IMAGE_BYTES) {
    return html`<img class="preview" src="${source}" alt="Preview of ${name}" loading="lazy" decoding="async">`;
  }
  const player = (['audio', 'video'] as const).find((kind) => PLAYABLE[kind].test(type));
  return (
    player &&
    html`<${player} class="preview" src="${source}" aria-label="${name}" preload="${preload}" controls playsinline></${player}>`
  );
}
