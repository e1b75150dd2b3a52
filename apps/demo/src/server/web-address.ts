import { decodePath, safeFileName } from '@fileferry/paths';

/** Whether a value is an absolute `http:` or `https:` URL. */
export function isWebAddress(value: unknown): value is string {
  return typeof value === 'string' && /^https?:\/\//i.test(value) && URL.canParse(value);
}

/** The file name that a URL ends in, or else its host. */
export function nameInUrl(url: string): string {
  const { pathname, hostname } = new URL(url);
  return safeFileName(decodePath(pathname.split('/').at(-1) ?? ''), { fallback: hostname });
}
