import type { Command } from 'commander';
import { examples } from '../help.ts';

/** Adds `fileferry doctor`. */
export function doctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('find file-sharing mistakes in an Android, Flutter, Capacitor, React Native or Expo project')
    .argument(
      '[path]',
      "an app or library folder, or one AndroidManifest.xml, which may be a build's merged one",
      '.',
    )
    .option(
      '--file <device-path>',
      'show the URI that each provider gives for this file, or why it gives none',
    )
    .option('--application-id <id>', 'the application id, where the Gradle file does not spell it out')
    .option(
      '--ignore <codes>',
      'leave out the findings with these codes (comma-separated, or repeated)',
      (codes: string, earlier: string[] = []) => [...earlier, ...codes.split(',').map((code) => code.trim())],
    )
    .option('--strict', 'fail on warnings too')
    .addHelpText(
      'after',
      examples([
        'fileferry doctor .',
        'fileferry doctor android/app/src/main/AndroidManifest.xml --json',
        'fileferry doctor . --strict --ignore broad-root',
        'fileferry doctor . --file /data/user/0/com.example.app/files/a.pdf',
      ]),
    )
    .action(async (path: string, _flags: unknown, command: Command) => {
      const { runDoctor } = await import('./run.ts');
      runDoctor(path, command.optsWithGlobals());
    });
}
