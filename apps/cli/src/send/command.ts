import { type Command, Option } from 'commander';
import { addExclusionFlags } from '../exclusion/flags.ts';
import { examples } from '../help.ts';

/** Adds `fileferry send`. */
export function sendCommand(program: Command): void {
  const command = program
    .command('send')
    .description('send files, folders or text to a device that runs LocalSend or fileferry receive')
    .argument('[path...]', 'files and folders')
    .option('--to <host[:port]>', "the device's address; without it, choose from the devices nearby")
    .option('--text <text>', 'send a message')
    .addOption(new Option('--pin <pin>', "the receiver's PIN; asked for when needed").env('FILEFERRY_PIN'))
    .option('--fingerprint <hex>', 'send only to the device with this fingerprint')
    .option('--alias <name>', 'the name that the receiver sees (default: the host name)')
    .option('--no-checksum', 'skip reading the files in advance for their SHA-256');
  addExclusionFlags(command)
    .addHelpText(
      'after',
      examples([
        'fileferry send photos/ report.pdf',
        "fileferry send project --gitignore --exclude '*.log'",
        'fileferry send film.mp4 --to 192.168.1.23',
        'fileferry send --text "https://example.com/" --to phone.local:53317',
      ]),
    )
    .action(async (paths: string[]) => {
      const { run } = await import('./run.ts');
      await run(paths, command.optsWithGlobals());
    });
}
