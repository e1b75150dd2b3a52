import { type Command, Option } from 'commander';
import { parseDuration, parsePort, parseSize, wholeNumber } from '../flag-values.ts';
import { examples } from '../help.ts';
import type { GlobalFlags } from '../terminal/output.ts';

/** The flags of `fileferry share`. */
export interface ShareFlags extends GlobalFlags {
  port?: number;
  expires: number | 'never';
  maxUses?: number;
  write?: boolean;
  uploadOnly?: boolean;
  maxUpload?: number;
  lan?: boolean;
  baseUrl?: string;
}

/** Adds `fileferry share`. */
export function shareCommand(program: Command): void {
  program
    .command('share')
    .description('serve a file or folder under a link that you can take back')
    .argument('<path>', 'the file or folder')
    .addOption(
      new Option('--expires <time>', 'end the link after this long, or "never"')
        .argParser((text) => (text === 'never' ? text : parseDuration(text)))
        .default(parseDuration('24h'), '24h'),
    )
    .option('--max-uses <n>', 'end the link after this many downloads and uploads', wholeNumber(1))
    .option('--write', 'also take uploads, which may replace files')
    .addOption(new Option('--upload-only', 'take uploads and show nothing').conflicts('write'))
    .option('--max-upload <size>', 'the largest upload (default: 1G)', parseSize)
    .option('--lan', 'let other devices on the network connect')
    .option('--port <n>', 'the port to listen on (default: a free one)', parsePort)
    .option('--base-url <url>', 'the address of a proxy or tunnel in front, to print in the link')
    .addHelpText(
      'after',
      examples([
        'fileferry share report.pdf --lan --expires 10m --max-uses 1',
        'fileferry share photos --lan',
        'fileferry share inbox --lan --upload-only --max-upload 200M',
      ]),
    )
    .action(async (path: string, _flags, command: Command) =>
      (await import('./run.ts')).run(path, command.optsWithGlobals()),
    );
}
