import { type Command, Option } from 'commander';
import { addExclusionFlags } from '../exclusion/flags.ts';
import { parseDuration, parsePort, parseSize, wholeNumber } from '../flag-values.ts';
import { examples } from '../help.ts';

/** Adds `fileferry share`. */
export function shareCommand(program: Command): void {
  const command = program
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
    .option('--create-folders', 'let uploads bring folders')
    .option('--page', 'show browsers a page with previews and a Download button')
    .addOption(
      new Option('--password <text>', 'ask visitors for this; - asks you for it first').env(
        'FILEFERRY_PASSWORD',
      ),
    )
    .option('--exit-on-end', 'exit once the link is used up, expired or revoked')
    .option('--lan', 'let other devices on the network connect')
    .option('--host <address>', 'the address to listen on; with --lan, only the one to print')
    .option('--port <n>', 'the port to listen on (default: a free one)', parsePort)
    .option('--base-url <url>', 'the address of a proxy or tunnel in front, to print in the link');
  addExclusionFlags(command)
    .addHelpText(
      'after',
      examples([
        'fileferry share report.pdf --lan --max-uses 1 --exit-on-end',
        'fileferry share photos --lan --page --password - --expires 10m',
        'fileferry share project --lan --gitignore --no-hidden',
        'fileferry share inbox --lan --upload-only --max-upload 200M',
      ]),
    )
    .action(async (path: string) => (await import('./run.ts')).run(path, command.optsWithGlobals()));
}
