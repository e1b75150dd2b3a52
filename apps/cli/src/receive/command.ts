import { type Command, Option } from 'commander';
import { parsePort, parseSize, wholeNumber } from '../flag-values.ts';
import { examples } from '../help.ts';

/** Adds `fileferry receive`. */
export function receiveCommand(program: Command): void {
  program
    .command('receive')
    .description('take files from devices on the local network that run LocalSend or fileferry send')
    .requiredOption('-d, --dir <dir>', 'the folder for received files')
    .option('--host <address>', 'the address to listen on', '0.0.0.0')
    .option('--port <number>', 'the port to listen on; 0 picks a free one (default: 53317)', parsePort)
    .option('--accept-all', 'take every offer without asking')
    .option('--no-discovery', 'do not announce this device; senders need its address')
    .addOption(new Option('--pin <pin>', 'a PIN that senders must give').env('FILEFERRY_PIN'))
    .option('--alias <name>', 'the name that senders see (default: the host name)')
    .option('--once', 'exit after one transfer or message')
    .option('--max-size <size>', 'refuse larger offers (default: 256G)', parseSize)
    .option('--max-files <number>', 'refuse offers with more files (default: 10000)', wholeNumber(1))
    .addHelpText(
      'after',
      examples([
        'fileferry receive --dir ~/Downloads',
        'fileferry receive --dir inbox --accept-all --pin 482913 --max-size 2G',
        'fileferry receive --dir inbox --host 127.0.0.1 --port 0 --no-discovery --json',
      ]),
    )
    .action(async (_flags: unknown, command: Command) => {
      const { run } = await import('./run.ts');
      await run(command.optsWithGlobals());
    });
}
