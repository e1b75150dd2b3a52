import type { Context } from '../context.ts';
import type { LinkGrant } from '../links/link-grant.ts';
import type { Reply } from '../reply.ts';
import type { Visit } from '../visit.ts';
import { breadcrumbs } from './breadcrumbs.ts';
import { countOf, formatDate, formatSize } from './format.ts';
import { type Html, html } from './html.ts';
import { icon } from './icons.ts';
import { factList, pageReply } from './layout.ts';
import { previewOf } from './preview.ts';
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

function row(link: LinkGrant, entry: ListedEntry): Html {
  const { name, kind, size, type, modifiedAt, href } = entry;
  const symbol = MEDIA.find((media) => type.startsWith(`${media}/`)) ?? kind;
  return html`<li><a class="row" href="${href}">${icon(symbol)}<bdi>${name}</bdi>
<small>${kind === 'file' && formatSize(size)}</small>
<small class="date">${modifiedAt !== undefined && formatDate(modifiedAt)}</small></a>${previewOf(link, entry, 'list')}</li>`;
}

function rows(link: LinkGrant, { entries, href, page: asked }: Listing): Html {
  if (entries.length === 0) {
    return html`<section class="card notice">${icon('folder')}<p>This folder is empty.</p></section>`;
  }
  const last = Math.ceil(entries.length / PAGE_SIZE);
  const page = Math.min(Math.max(Math.floor(asked) || 1, 1), last);
  const pager = html`<nav class="pages" aria-label="Pages">
${page > 1 && html`<a href="${href}?page=${page - 1}">Previous</a>`}<span>Page ${page} of ${last}</span>
${page < last && html`<a href="${href}?page=${page + 1}">Next</a>`}</nav>`;
  const shown = entries.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  return html`<ul class="card">${shown.map((entry) => row(link, entry))}</ul>${last > 1 && pager}`;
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
  const content = html`<header id="heading"><div>${breadcrumbs(visit, 'Shared folder')}<h1>${name}</h1>
${factList(visit.link, ...summary(entries))}</div>
${entries.length > 0 && html`<a class="button" href="${href}?zip">${icon('download')}Download as ZIP</a>`}</header>
${mayWrite && dropZone(visit, { href, maxBytes: maxUploadBytes, alone: false })}
<div id="listing">${rows(visit.link, listing)}</div>`;
  const allows = visit.link.notes.page ? 'previews' : undefined;
  return pageReply({ title: name, content, script: mayWrite ? UPLOAD_SCRIPT : undefined, allows });
}
