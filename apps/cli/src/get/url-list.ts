import { isUtf8 } from 'node:buffer';
import { toByteText } from './text-file.ts';

/** A URL to fetch, or what is wrong with it, and where it was given. */
export type Wanted = { where: string } & ({ url: string } | { problem: string });

/** Says what is wrong without quoting the text, which may hold a secret. */
function problemWith(text: string): string | undefined {
  if (/\t|\s[a-z]+:\/\//i.test(text)) return 'This is more than one URL or column. Put one URL on each line.';
  return URL.canParse(text) ? undefined : 'This is not a URL. Start it with https:// or ftp://.';
}

/** Reads a list with one URL on each line. Empty lines, and those that start with `#`, are skipped. */
export function parseUrlList(name: string, bytes: Buffer): Wanted[] {
  return toByteText(bytes)
    .split('\n')
    .flatMap((raw, index): Wanted[] => {
      const where = `${name}, line ${index + 1}`;
      const line = Buffer.from(raw, 'latin1');
      // A spreadsheet puts quotes around a cell that holds a comma.
      const text = line
        .toString()
        .trim()
        .replace(/^"(.*)"$/, '$1')
        .trim();
      if (text === '' || text.startsWith('#')) return [];
      const problem = isUtf8(line)
        ? problemWith(text)
        : 'This is not UTF-8, so its letters are uncertain. Save the list as UTF-8.';
      return [problem ? { where, problem } : { where, url: text }];
    });
}
