import type { ContentInfo } from '../../provider.ts';
import { nameSuffixOf } from '../links/link-grant.ts';
import type { Reply } from '../reply.ts';
import type { Visit } from '../visit.ts';
import { breadcrumbs } from './breadcrumbs.ts';
import { formatSize } from './format.ts';
import { html } from './html.ts';
import { icon } from './icons.ts';
import { factList, pageReply } from './layout.ts';
import { previewOf } from './preview.ts';

/** The page of a file: what it is, a preview, and a button that downloads it. */
export function filePage(visit: Visit, name: string, { size, type }: ContentInfo): Reply {
  const { link, uri, linkHref } = visit;
  const href = linkHref + uri.slice(link.uri.length) + nameSuffixOf(link);
  const preview = previewOf(link, { name, type, size, href }, 'page');
  const takesVersions = link.access === 'read-write' && !link.prefix;
  const content = html`<header><div>${breadcrumbs(visit, 'Shared file')}<h1><bdi>${name}</bdi></h1>
${factList(link, formatSize(size))}</div>
<a class="button" href="${href}?download">${icon('download')}Download</a></header>
${preview && html`<div class="card stage">${preview}</div>`}
${takesVersions && html`<nav aria-label="Other actions"><a href="${linkHref}?upload">Send a new version</a></nav>`}`;
  return pageReply({ title: name, content, allows: 'previews' });
}
