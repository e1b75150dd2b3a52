import type { Context } from '../context.ts';
import { formatSpan } from '../pages/format.ts';
import { passwordPage } from '../pages/password-page.ts';
import { textReply } from '../refusals.ts';
import { type Reply, withHeaders } from '../reply.ts';
import { type GatewayRequest, wantsPage } from '../visit.ts';
import type { LinkGrant, PasswordHash } from './link-grant.ts';
import { isSameSecret, sign, type TryResult } from './password.ts';

/** A request with a link, of which nothing else has been looked at. */
interface Knock {
  request: GatewayRequest;
  link: LinkGrant;
  token: string;
  /** The path after the token. */
  below: string;
  linkHref: string;
}

const COOKIE = 'fileferry-pass';
const MAX_FORM_BYTES = 32 * 1024;

function hasPass(request: GatewayRequest, pass: string): boolean {
  const cookies = request.header('cookie')?.split(';') ?? [];
  return cookies.some((cookie) => isSameSecret(cookie.trim(), `${COOKIE}=${pass}`));
}

function basicPassword(request: GatewayRequest): string | undefined {
  const [, encoded] = /^basic +(\S+)$/i.exec(request.header('authorization') ?? '') ?? [];
  if (encoded === undefined) return undefined;
  const bytes = Buffer.from(encoded, 'base64');
  // Python's requests and OkHttp send Latin-1 by default.
  const login = bytes.toString(bytes.toString().includes('\uFFFD') ? 'latin1' : 'utf8');
  return login.slice(login.indexOf(':') + 1);
}

async function readForm(request: GatewayRequest): Promise<URLSearchParams> {
  let text = '';
  for await (const chunk of request.body()) {
    text += Buffer.from(chunk).toString('latin1');
    if (text.length > MAX_FORM_BYTES) return new URLSearchParams();
  }
  return new URLSearchParams(text);
}

function askForPassword(
  { request, linkHref }: Knock,
  next: string,
  result?: Exclude<TryResult, 'right'>,
): Reply {
  const mustWait = typeof result === 'number';
  const status = mustWait ? 429 : 401;
  const problem = mustWait
    ? `Too many wrong passwords. Try again in ${formatSpan(result)}.`
    : result && 'That is not the password.';
  const reply = wantsPage(request)
    ? passwordPage({ status, action: `${linkHref}/?unlock`, next, problem })
    : textReply(status, `${problem ?? 'This link needs a password, as in: curl -u :PASSWORD LINK'}\n`);
  if (mustWait) return withHeaders(reply, { 'Retry-After': String(Math.ceil(result / 1000)) });
  // Given "Basic", a browser would cover the page with a dialog of its own.
  const challenge = wantsPage(request) ? 'Form' : 'Basic realm="fileferry", charset="UTF-8"';
  return withHeaders(reply, { 'WWW-Authenticate': challenge });
}

async function unlock(context: Context, knock: Knock, stored: PasswordHash): Promise<Reply> {
  const { request, link, token } = knock;
  const form = await readForm(request);
  const next = /^[/?][!-~]*$/.exec(form.get('next') ?? '')?.[0] ?? '';
  const result = await context.passwords.attempt(link, stored, form.get('password') ?? '');
  if (result !== 'right') return askForPassword(knock, next, result);
  const isSecure =
    request.header('origin')?.startsWith('https:') || request.header('x-forwarded-proto') === 'https';
  // With no Path, a cookie that is set from LINK/ goes to this link only, wherever the gateway is mounted.
  return withHeaders(textReply(303, 'Unlocked.\n'), {
    Location: `../${token}${next}`,
    'Set-Cookie': `${COOKIE}=${sign(stored, token)}; HttpOnly; SameSite=Lax${isSecure ? '; Secure' : ''}`,
  });
}

/** The reply to a visitor who has yet to give the link's password; undefined for one who may pass. */
export async function stopAtGate(
  context: Context,
  knock: Knock,
  stored: PasswordHash,
): Promise<Reply | undefined> {
  const { request, link, token, below } = knock;
  if (request.method === 'POST' && request.query === 'unlock' && below === '/')
    return unlock(context, knock, stored);
  if (hasPass(request, sign(stored, token))) return undefined;
  const guess = basicPassword(request);
  const result = guess ? await context.passwords.attempt(link, stored, guess) : undefined;
  if (result === 'right') return undefined;
  return askForPassword(knock, below + (request.query && `?${request.query}`), result);
}
