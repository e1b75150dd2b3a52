import { SAFETY_HEADERS } from './headers.ts';
import { html } from './pages/html.ts';
import { icon } from './pages/icons.ts';
import { pageReply } from './pages/layout.ts';
import { type Reply, withHeaders } from './reply.ts';
import { type GatewayRequest, wantsPage } from './visit.ts';

/** A reply of plain text or JSON. */
export function textReply(status: number, body: string, type = 'text/plain'): Reply {
  return { status, headers: { ...SAFETY_HEADERS, 'Content-Type': `${type}; charset=utf-8` }, body };
}

/** Says why there is no content: as a page to a browser, and as one line to anything else. */
export function refusal(request: GatewayRequest, status: number, title: string, advice: string): Reply {
  if (!wantsPage(request)) return textReply(status, `${title}. ${advice}\n`);
  const content = html`<section class="notice">${icon('unlinked')}<h1>${title}</h1><p>${advice}</p></section>`;
  return pageReply({ status, title, content });
}

/** The one answer for links that are unknown, expired, revoked or used up, and for paths that lead nowhere. */
export function notFound(request: GatewayRequest): Reply {
  const advice = 'The link may have expired, been used up or been taken back. Ask its sender for a new one.';
  return refusal(request, 404, 'Nothing here', advice);
}

/** The answer to a program that fetches a link before any person has opened it. */
export function notPreviewed(request: GatewayRequest): Reply {
  return refusal(request, 403, 'No preview', 'Open the link in a browser.');
}

/** Refuses a method, and names the ones that work. */
export function methodNotAllowed(request: GatewayRequest, allow: string, advice: string): Reply {
  return withHeaders(refusal(request, 405, 'Not allowed', advice), { Allow: allow });
}

/** The reply to a request whose conditions do not hold. */
export function preconditionFailed(request: GatewayRequest): Reply {
  return refusal(
    request,
    412,
    'Precondition failed',
    'The file is not in the state that the request expects.',
  );
}
