import { createHash } from 'node:crypto';
import { SAFETY_HEADERS } from '../headers.ts';
import type { LinkGrant } from '../links/link-grant.ts';
import type { Reply } from '../reply.ts';
import { countOf, formatSpan } from './format.ts';
import { type Html, html } from './html.ts';
import { icon } from './icons.ts';
import { STYLE } from './style.ts';

interface Page {
  status?: number;
  title: string;
  content: Html;
  script?: string;
  /** What it may do beyond its own style and script. */
  allows?: 'previews' | 'form';
}

const hashSource = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** A whole page, under a policy that lets only its own style and script run. */
export function pageReply({ status = 200, title, content, script, allows }: Page): Reply {
  const policy = [
    "default-src 'none'",
    `style-src ${hashSource(STYLE)}`,
    ...(script ? [`script-src ${hashSource(script)}`, "connect-src 'self'"] : []),
    ...(allows === 'previews' ? ["img-src data: 'self'", "media-src 'self'"] : ['img-src data:']),
    "base-uri 'none'",
    `form-action '${allows === 'form' ? 'self' : 'none'}'`,
    "frame-ancestors 'none'",
  ];
  const page = html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${{ markup: STYLE }}</style>
<main>${content}</main>
<footer>${icon('ferry')} Shared with fileferry</footer>
${script && html`<script type="module">${{ markup: script }}</script>`}
</html>
`;
  const headers = {
    ...SAFETY_HEADERS,
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': policy.join('; '),
  };
  return { status, headers, body: page.markup };
}

/** A row of short facts, ending with how long the link lasts. */
export function factList({ expiresAt, usesLeft }: LinkGrant, ...others: string[]): Html {
  const facts = [...others];
  if (expiresAt !== undefined) facts.push(`Expires in ${formatSpan(expiresAt - Date.now())}`);
  if (usesLeft !== undefined) facts.push(`${countOf(usesLeft, 'use')} left`);
  return html`<ul class="facts">${facts.map((fact) => html`<li>${fact}</li>`)}</ul>`;
}
