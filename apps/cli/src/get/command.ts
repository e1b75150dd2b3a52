import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseDuration, parseSize, wholeNumber } from '../flag-values.ts';
import { examples } from '../help.ts';

function parseSha256(text: string): string {
  if (!/^[\da-f]{64}$/i.test(text))
    throw new InvalidArgumentError('Give 64 hex digits, as sha256sum prints.');
  return text;
}

/** Adds `fileferry get`. */
export function getCommand(program: Command): void {
  program
    .command('get')
    .description('download files; run it again to continue what was interrupted')
    .argument('[url...]', 'https, http, ftp, ftps or ftpes URLs')
    .option('-i, --input <list>', 'also fetch the URLs in this file, one a line; - is stdin')
    .addOption(
      new Option('-o, --output <file>', 'replace this file, or write to stdout with -').conflicts('dir'),
    )
    .option(
      '-d, --dir <dir>',
      "save in this folder under the server's name, overwriting nothing (default: .)",
    )
    .option(
      '-H, --header <line>',
      "send 'Name: value' to the URL's origin; repeatable",
      (line, lines: string[] = []) => [...lines, line],
    )
    .option('--sha256 <hex>', 'keep the file only if it has this checksum', parseSha256)
    .option('--integrity <sri>', 'the same for a checksum such as sha512-…, from a lock file')
    .option('--if-changed', 'ask the server first, and leave a file that is up to date')
    .option('--parallel <n>', 'fetch this many files at once (default: 4)', wholeNumber(1, 64))
    .option('--connections <n>', 'fetch this many ranges at once', wholeNumber(1, 32))
    .option('--unpack', 'save what a gzip or ZIP holds')
    .addOption(new Option('--extract', 'save what a ZIP or tar holds as a folder').conflicts('unpack'))
    .option('--strip <n>', 'with --extract, drop this many leading folders', wholeNumber(0))
    .option('-u, --user <name[:password]>', 'log in; a missing password is asked for')
    .option('--netrc', 'take logins from ~/.netrc')
    .option('--netrc-file <file>', 'take logins from this file')
    .option('--limit-rate <size>', 'the most bytes a second, such as 500k', parseSize)
    .option('--max-size <size>', 'refuse a larger file, such as 2G', parseSize)
    .option('--retries <n>', 'further tries when one gets nowhere (default: 5)', wholeNumber(0))
    .option('--timeout <duration>', 'how long the server may be silent (default: 20s)', parseDuration)
    .option('--max-wait <duration>', 'give up after waiting this long in vain (default: 28s)', parseDuration)
    .option('--proxy <url>', 'use this proxy, not those of http_proxy and https_proxy')
    .addOption(
      new Option('-x <url>', 'as with curl: use this proxy, but not for the hosts in no_proxy').conflicts(
        'proxy',
      ),
    )
    .option('--noproxy <hosts>', 'reach these hosts directly, in place of those in no_proxy')
    .option('--no-proxy', 'use no proxy')
    .option('--cacert <file>', 'trust the certificate authorities in this file alone')
    .option('--decode', 'undo Content-Encoding even on a .gz file')
    .option('--no-decode', 'keep the bytes exactly as they were sent')
    .option('--allow-insecure-redirects', 'follow a redirect from https to http')
    .addHelpText(
      'after',
      examples([
        'fileferry get https://example.com/film.mp4',
        'fileferry get https://example.com/disk.iso -o disk.iso --connections 8',
        'fileferry get https://example.com/app.tar.gz --extract --strip 1 -o app',
        'fileferry get -i urls.txt -d downloads --if-changed',
        "fileferry get https://example.com/a.pdf -H 'Authorization: Bearer TOKEN'",
        'fileferry get ftp://example.com/data.csv.gz --unpack -o - | wc -l',
      ]),
    )
    .action(async (urls: string[], _flags: unknown, command: Command) => {
      const { runGet } = await import('./run.ts');
      await runGet(urls, command.optsWithGlobals());
    });
}
