import type { Command } from 'commander';
import { examples } from '../help.ts';

/** Adds `fileferry revoke`. */
export function revokeCommand(program: Command): void {
  program
    .command('revoke')
    .description('take a link back, and cut its running transfers')
    .argument('<id>', 'the link itself, or the id that `share` and `links` print')
    .addHelpText('after', examples(['fileferry revoke 3f9c2a7be41d8c05', 'fileferry revoke "$LINK"']))
    .action(async (id: string, _flags, command: Command) =>
      (await import('./run.ts')).run(id, command.optsWithGlobals()),
    );
}
