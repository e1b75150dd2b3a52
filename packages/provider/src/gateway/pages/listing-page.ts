import { decodePath } from '@fileferry/paths';
import type { Context, Reply, Visit } from '../context.ts';
import { countOf, formatDate, formatSize } from './format.ts';
import { type Html, html } from './html.ts';
import { icon } from './icons.ts';
import { factList, pageReply } from './layout.ts';
import { dropZone } from './upload-page.ts';
import { UPLOAD_SCRIPT } from './upload-script.ts';

/** A child of a folder as visitors see it, on the page and in JSON. */
export interface ListedEntry {
  name: string;
  kind: 'file' | 'folder';
  size: number;
  type: string;
  modifiedAt: number | undefined;
  /** Relative to the URL that was requested. */
  href: string;
}

interface Listing {
  name: string;
  href: string;
  entries: ListedEntry[];
  /** From 1. Anything else means the nearest page. */
  page: number;
}

const PAGE_SIZE = 1000;
const MEDIA = ['image', 'video', 'audio'] as const;

function row({ name, kind, size, type, modifiedAt, href }: ListedEntry): Html {
  const symbol = MEDIA.find((media) => type.startsWith(`${media}/`)) ?? kind;
  return html`<li><a class="row" href="${href}">${icon(symbol)}<bdi>${name}</bdi>
<small>${kind === 'file' && formatSize(size)}</small>
<small class="date">${modifiedAt !== undefined && formatDate(modifiedAt)}</small></a></li>`;
}

function rows({ entries, href, page: asked }: Listing): Html {
  if (entries.length === 0) {
    return html`<section class="card notice">${icon('folder')}<p>This folder is empty.</p></section>`;
  }
  const last = Math.ceil(entries.length / PAGE_SIZE);
  const page = Math.min(Math.max(Math.floor(asked) || 1, 1), last);
  const pager = html`<nav class="pages" aria-label="Pages">
${page > 1 && html`<a href="${href}?page=${page - 1}">Previous</a>`}<span>Page ${page} of ${last}</span>
${page < last && html`<a href="${href}?page=${page + 1}">Next</a>`}</nav>`;
  const shown = entries.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return html`<ul class="card">${shown.map(row)}</ul>${last > 1 && pager}`;
}

function breadcrumbs({ link, uri, linkHref }: Visit): Html {
  if (uri === link.uri) return html`<p class="kicker">Shared folder</p>`;
  // The first segment is empty, and stands for the link's own folder.
  const parents = uri.slice(link.uri.length).split('/').slice(0, -1);
  const crumbs = parents.map((segment, index) => {
    const href = `${linkHref}${parents.slice(0, index + 1).join('/')}/`;
    return html`<a href="${href}">${index === 0 ? link.notes.displayName : decodePath(segment)}</a> / `;
  });
  return html`<nav aria-label="Folders above">${crumbs}</nav>`;
}

function summary(entries: ListedEntry[]): string[] {
  const files = entries.filter(({ kind }) => kind === 'file');
  const folders = entries.length - files.length;
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  return [
    ...(folders > 0 ? [countOf(folders, 'folder')] : []),
    ...(files.length > 0 ? [`${countOf(files.length, 'file')}, ${formatSize(bytes)}`] : []),
  ];
}

/** The page of a folder, with a place to drop files if the link may write. */
export function listingPage({ maxUploadBytes }: Context, visit: Visit, listing: Listing): Reply {
  const { name, href, entries } = listing;
  const mayWrite = visit.link.access === 'read-write';
  const content = html`<header id="heading"><div>${breadcrumbs(visit)}<h1>${name}</h1>
${factList(visit.link, ...summary(entries))}</div>
${entries.length > 0 && html`<a class="button" href="${href}?zip">${icon('download')}Download as ZIP</a>`}</header>
${mayWrite && dropZone({ href, maxBytes: maxUploadBytes, alone: false })}
<div id="listing">${rows(listing)}</div>`;
  return pageReply({ title: name, content, script: mayWrite ? UPLOAD_SCRIPT : undefined });
}
