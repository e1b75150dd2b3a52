import { Argument, type Command, Option } from 'commander';
import { examples } from '../help.ts';

const TYPES = ['boolean', 'int', 'long', 'float', 'string', 'set'];

/** Adds `fileferry prefs`. */
export function prefsCommand(program: Command): void {
  program
    .command('prefs')
    .description('list, read or change an Android shared_prefs file')
    .usage('[options] <file> [get <key> | set <key> <value> | remove <key>]')
    .argument('<file>', 'the XML file; set creates it')
    .addArgument(
      new Argument('[verb]', 'without one, every entry is listed').choices(['get', 'set', 'remove']),
    )
    .argument('[key]', 'the name of an entry')
    .argument('[value]', "read as the key's type; a set is a JSON array of strings")
    .addOption(
      new Option('--type <type>', 'with set: the type to store; a new key is otherwise a string').choices(
        TYPES,
      ),
    )
    .addHelpText(
      'after',
      examples([
        'fileferry prefs settings.xml',
        'fileferry prefs settings.xml set volume 7 --type int',
        'fileferry prefs settings.xml get volume',
        `fileferry prefs settings.xml set tags '["red","green"]' --type set`,
        'fileferry prefs settings.xml remove volume',
      ]),
    )
    .action(async function (this: Command, file: string) {
      const { runPrefs } = await import('./run.ts');
      await runPrefs(file, this.args.slice(1), this.optsWithGlobals());
    });
}
