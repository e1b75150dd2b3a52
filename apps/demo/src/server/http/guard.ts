import type { MiddlewareHandler } from 'hono';

const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

const PAGE_POLICY = "default-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'";

/** A stored page or SVG that is opened in a tab must not run as the hub. */
const CONTENT_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'";

/**
 * Lets only the hub's own page in. `Host` stops a name that was rebound to this machine, `Origin` stops
 * another site's scripts and forms, and `Sec-Fetch-Site` stops its pictures and frames, which send no `Origin`.
 */
export const guard: MiddlewareHandler = async (c, next) => {
  const { host = '', origin = `http://${host}`, 'sec-fetch-site': site = 'none' } = c.req.header();
  const isApi = c.req.path.startsWith('/api/');
  const isForeignPage = origin !== `http://${host}` || (isApi && site !== 'same-origin' && site !== 'none');
  if (!LOOPBACK_HOST.test(host) || isForeignPage) {
    return c.json({ error: 'The hub answers only its own page, on this computer.' }, 403);
  }
  await next();
  c.header('content-security-policy', isApi ? CONTENT_POLICY : PAGE_POLICY);
  c.header('x-content-type-options', 'nosniff');
  c.header('cache-control', 'no-cache');
};
