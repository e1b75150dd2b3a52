import { isAbsolute, relative, sep } from 'node:path';
import type { Finding, Site } from './report.ts';

/** A path relative to the current folder if it lies within, which terminals and editors make a link of. */
export function displayPath(path: string): string {
  const shown = relative(process.cwd(), path);
  return shown.split(sep)[0] === '..' || isAbsolute(shown) ? path : shown || '.';
}

/** The site of an element in a file. */
export function siteOf(path: string, { line }: { line: number }): Site {
  return { file: displayPath(path), line };
}

/** `file:line`. */
export function formatSite({ file, line }: Site): string {
  return `${file}:${line}`;
}

/** A finding that makes the exit status 1. */
export function error(code: string, { file, line }: Site, cause: string, fix: string): Finding {
  return { severity: 'error', code, file, line, cause, fix };
}

/** A finding that leaves the exit status alone. */
export function warning(code: string, { file, line }: Site, cause: string, fix: string): Finding {
  return { severity: 'warning', code, file, line, cause, fix };
}

/** The finding for a file that could not be read or parsed. */
export function unreadable(path: string, failure: unknown): Finding {
  const { message, cause } = failure as Error & { cause?: { line?: number } };
  const site = siteOf(path, { line: cause?.line ?? 1 });
  return error(
    'unreadable-file',
    site,
    message,
    'Correct the file. Until then, what it declares is not checked.',
  );
}
