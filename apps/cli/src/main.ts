#!/usr/bin/env node
import { Command } from 'commander';
import { version } from '../package.json';
import { commands } from './commands.ts';
import { reportFailure } from './failure.ts';
import { examples } from './help.ts';

const program = new Command('fileferry')
  .description('Get a file, keep it, hand it to someone else and take it back.')
  .version(version)
  .showHelpAfterError('Add --help for usage and examples.')
  .exitOverride()
  .option('--json', 'print one JSON value a line on stdout')
  .configureHelp({ showGlobalOptions: true })
  .addHelpText(
    'after',
    examples([
      'fileferry get https://example.com/film.mp4',
      'fileferry share film.mp4 --expires 10m',
      'fileferry links',
      'fileferry revoke ID',
    ]),
  );
for (const register of commands) register(program);

// A reader that has seen enough, such as `head`, is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = reportFailure(error, false);
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, program.opts().json === true);
}
