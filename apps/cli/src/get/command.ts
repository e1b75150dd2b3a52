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
    .description('download a file; run it again to continue one that was interrupted')
    .argument('<url>', 'an https, http, ftp, ftps or ftpes URL')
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
    .option('--connections <n>', 'fetch this many ranges at once', wholeNumber(1, 32))
    .option('--unpack', 'save what a gzip or ZIP holds')
    .option('--limit-rate <size>', 'the most bytes a second, such as 500k', parseSize)
    .option('--max-size <size>', 'refuse a larger file, such as 2G', parseSize)
    .option('--retries <n>', 'further tries when one gets nowhere (default: 5)', wholeNumber(0))
    .option('--timeout <duration>', 'how long the server may be silent (default: 20s)', parseDuration)
    .option('--max-wait <duration>', 'give up after waiting this long in vain (default: 28s)', parseDuration)
    .option('--proxy <url>', 'use this proxy, not those of http_proxy and https_proxy')
    .option('--no-proxy', 'use no proxy')
    .option('--cacert <file>', 'trust the certificate authorities in this PEM file')
    .option('--decode', 'undo Content-Encoding even on a .gz file')
    .option('--no-decode', 'keep the bytes exactly as they were sent')
    .option('--allow-insecure-redirects', 'follow a redirect from https to http')
    .addHelpText(
      'after',
      examples([
        'fileferry get https://example.com/film.mp4',
        'fileferry get https://example.com/disk.iso -o disk.iso --connections 8',
        "fileferry get https://example.com/report.pdf -d reports -H 'Authorization: Bearer TOKEN'",
        'fileferry get ftp://example.com/data.csv.gz --unpack -o - | wc -l',
      ]),
    )
    .action(async (url: string, _flags: unknown, command: Command) => {
      const { runGet } = await import('./run.ts');
      await runGet(url, command.optsWithGlobals());
    });
}
