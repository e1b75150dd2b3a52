import { buffer } from 'node:stream/consumers';
import { CliError } from '../failure.ts';
import { printNote } from '../terminal/output.ts';
import type { GetFlags } from './flags.ts';
import { loginsFor } from './login.ts';
import { getMany } from './many.ts';
import { getOne } from './one.ts';
import { readNamedFile } from './text-file.ts';
import { parseUrlList, type Wanted } from './url-list.ts';

function checkFlags(urls: string[], flags: GetFlags): void {
  const refuse = (message: string): never => {
    throw new CliError('USAGE', message);
  };
  if (urls.length === 0 && flags.input === undefined)
    refuse('Give a URL, or a list of them with -i. Add --help for examples.');
  if (flags.output === '' || flags.dir === '') refuse('The path after -o or -d is empty.');
  if (flags.strip !== undefined && !flags.extract) refuse('--strip needs --extract.');
  if (urls.length <= 1 && flags.input === undefined) return;
  if (flags.output !== undefined) refuse('-o names one file. For several URLs, name a folder with -d.');
  for (const flag of ['sha256', 'integrity'] as const) {
    if (flags[flag] !== undefined) refuse(`--${flag} is the checksum of one file, so give it with one URL.`);
  }
}

async function readList(file: string | undefined): Promise<Wanted[]> {
  if (file === undefined) return [];
  return file === '-'
    ? parseUrlList('stdin', await buffer(process.stdin))
    : parseUrlList(file, readNamedFile(file));
}

/** Downloads what the command line names. */
export async function runGet(urls: string[], flags: GetFlags): Promise<void> {
  checkFlags(urls, flags);
  const withLogin = await loginsFor(flags);
  const [only] = urls;
  if (only !== undefined && urls.length === 1 && flags.input === undefined)
    return getOne(withLogin(only), flags);

  const given = [
    ...urls.map((url, index) => ({ where: `URL ${index + 1}`, url })),
    ...(await readList(flags.input)),
  ];
  const taken = new Set<string>();
  const wanted = given.flatMap((item): Wanted[] => {
    if (!('url' in item)) return [item];
    // Twice would be two downloads into one partial file. A fragment is never sent.
    const key = (URL.parse(item.url)?.href ?? item.url).replace(/#.*/, '');
    if (taken.has(key)) return [];
    taken.add(key);
    return [{ ...item, url: withLogin(item.url) }];
  });
  if (wanted.length === 0) printNote('The list holds no URL.');
  await getMany(wanted, flags);
}
