/** Sent with every response. The sandbox keeps HTML and SVG from running as the gateway's origin. */
export const SAFETY_HEADERS: Readonly<Record<string, string>> = {
  'Cache-Control': 'private, no-store, no-transform',
  'Content-Security-Policy': "sandbox allow-downloads; default-src 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'X-Robots-Tag': 'noindex, nofollow',
};

/**
 * The same for a file. A browser may keep a copy, but has to ask before each use, which a revoked link refuses.
 */
export function fileHeaders(): Record<string, string> {
  // Adding to a spread copy is many times slower in V8, and this runs for every download.
  return Object.assign({}, SAFETY_HEADERS, { 'Cache-Control': 'private, no-cache, no-transform' });
}

/** A Content-Disposition that carries any name: in ASCII for old clients, and exactly as UTF-8 (RFC 6266). */
export function attachment(name: string): string {
  const ascii = name.replace(/[^ -~]|["%/;\\]/gu, '_');
  if (ascii === name) return `attachment; filename="${name}"`;
  const encoded = encodeURIComponent(name.replace(/\p{Cs}/gu, '\uFFFD')).replace(
    /['()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  );
  return `attachment; filename="${ascii}"; filename*=UTF-8''${encoded}`;
}
