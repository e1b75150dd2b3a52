import { isAbsolute, relative, sep } from 'node:path';
import type { FINDING_CODES, Finding, Site } from './report.ts';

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

type Describe = (code: (typeof FINDING_CODES)[number], site: Site, cause: string, fix: string) => Finding;

function withSeverity(severity: Finding['severity']): Describe {
  return (code, { file, line }, cause, fix) => ({ severity, code, file, line, cause, fix });
}

/** A finding for what surely breaks the build or crashes the app. */
export const error: Describe = withSeverity('error');

/** A finding for a risk. */
export const warning: Describe = withSeverity('warning');

/** A finding for what is out of sight. */
export const unchecked: Describe = withSeverity('unchecked');

/** An error becomes a warning if there is a doubt about it. */
export function doubted(finding: Finding, doubt: string | undefined): Finding {
  if (!doubt || finding.severity !== 'error') return finding;
  return { ...finding, severity: 'warning', cause: `${finding.cause} That may not happen if ${doubt}.` };
}

/** An error, or a warning if there is a doubt about it. */
export function errorUnless(doubt: string | undefined): Describe {
  return (...parts) => doubted(error(...parts), doubt);
}

/** The first few names, and how many more there are. */
export function listed(names: string[]): string {
  return names.slice(0, 3).join(', ') + (names.length > 3 ? ` and ${names.length - 3} more` : '');
}

/** The finding for a file that could not be read or parsed. Only bad XML is known to stop the build too. */
export function unreadable(path: string, failure: unknown): Finding {
  const { message, cause } = failure as Error & { cause?: { line?: number; code?: string } };
  return (cause?.code === 'MALFORMED' || cause?.code === 'ENCODING' ? error : unchecked)(
    'unreadable-file',
    siteOf(path, { line: cause?.line ?? 1 }),
    message,
    'Correct the file. Until then, what it declares is not checked.',
  );
}
