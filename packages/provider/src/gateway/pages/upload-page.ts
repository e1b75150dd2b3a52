import type { Context } from '../context.ts';
import type { Reply } from '../reply.ts';
import type { Visit } from '../visit.ts';
import { formatSize } from './format.ts';
import { type Html, html } from './html.ts';
import { icon } from './icons.ts';
import { factList, pageReply } from './layout.ts';
import { UPLOAD_SCRIPT } from './upload-script.ts';

interface DropZone {
  /** Where to upload: a folder, with its trailing slash, or the one file. */
  href: string;
  maxBytes: number;
  /** Whether it is all there is on the page. */
  alone: boolean;
}

/** The place to drop files on, which `UPLOAD_SCRIPT` brings to life. */
export function dropZone({ link, uri }: Visit, { href, maxBytes, alone }: DropZone): Html {
  const { createFolders } = link.notes;
  const many = href.endsWith('/');
  const limit = Number.isFinite(maxBytes) && `Up to ${formatSize(maxBytes)}${many ? ' each' : ''}`;
  return html`<label class="drop${alone && ' alone'}" data-href="${href}" data-max-bytes="${maxBytes}"
data-folder="${uri.slice(link.uri.length)}" data-takes="${createFolders ? 'folders' : 'files'}">
${icon('upload')}<strong>${many ? 'Choose files, or drop them here' : 'Choose a file, or drop it here'}</strong>
<small>${limit}</small><input type="file"${many && ' multiple'}></label>
${createFolders && html`<label class="quiet pick">Choose a folder<input type="file" webkitdirectory></label>`}
<noscript>Uploading from this page needs JavaScript. Without it, PUT the file to this link.</noscript>
<ul id="uploads" class="card" aria-live="polite"></ul>`;
}

/** The page of a link that takes uploads and shows no content. */
export function uploadPage({ maxUploadBytes }: Context, visit: Visit): Reply {
  const { link, linkHref } = visit;
  const { displayName } = link.notes;
  const purpose = link.prefix ? 'Send files to' : 'Send a new version of';
  const content = html`<header><div><p class="kicker">${purpose}</p><h1>${displayName}</h1>
${factList(link)}</div></header>
${dropZone(visit, { href: link.prefix ? `${linkHref}/` : linkHref, maxBytes: maxUploadBytes, alone: true })}`;
  return pageReply({ title: `${purpose} ${displayName}`, content, script: UPLOAD_SCRIPT });
}
