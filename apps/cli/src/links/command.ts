import type { Command } from 'commander';
import { examples } from '../help.ts';

/** Adds `fileferry links`. */
export function linksCommand(program: Command): void {
  program
    .command('links')
    .description('list the links that have not ended')
    .addHelpText('after', examples(['fileferry links', 'fileferry links --json | jq -r .id']))
    .action(async (_flags, command: Command) => (await import('./run.ts')).run(command.optsWithGlobals()));
}
