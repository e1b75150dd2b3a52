import { decodePath, safeFileName } from '@fileferry/paths';

/** Whether a value is an absolute `http:` or `https:` URL. */
export function isWebAddress(value: unknown): value is string {
  try {
    // Not `URL.canParse`, which the WebView of Android 7 lacks.
    return typeof value === 'string' && /^https?:\/\//i.test(value) && new URL(value).host !== '';
  } catch {
    return false;
  }
}

/** The file name that a URL ends in, or else its host. */
export function nameInUrl(url: string): string {
  const { pathname, hostname } = new URL(url);
  return safeFileName(decodePath(pathname.split('/').at(-1) ?? ''), { fallback: hostname });
}
