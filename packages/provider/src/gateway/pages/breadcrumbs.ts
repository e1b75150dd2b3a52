import { decodePath } from '@fileferry/paths';
import type { Visit } from '../visit.ts';
import { type Html, html } from './html.ts';

/** The way back up to the link's own folder; at the top, `caption`. */
export function breadcrumbs({ link, uri, linkHref }: Visit, caption: string): Html {
  if (uri === link.uri) return html`<p class="kicker">${caption}</p>`;
  // The first segment is empty, and stands for the link's own folder.
  const parents = uri.slice(link.uri.length).split('/').slice(0, -1);
  const crumbs = parents.map((segment, index) => {
    const href = `${linkHref}${parents.slice(0, index + 1).join('/')}/`;
    return html`<a href="${href}">${index === 0 ? link.notes.displayName : decodePath(segment)}</a> / `;
  });
  return html`<nav aria-label="Folders above">${crumbs}</nav>`;
}
