import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { PreferencesError, quote } from '../errors.ts';
import { A_STRING, checkArgument, checkOptions } from '../model/options.ts';

/** A store in the folder where the platform keeps an app's settings. */
export interface AppFile {
  /** The name of the app's folder, such as `my-app` or `@acme/tool`. */
  app: string;
  /** The file's name without `.xml`, for an app that has several stores. `settings` by default. */
  name?: string;
}

const PLAIN_NAME = /^(?!\.*$)[^\\/:*?"<>|\p{Cc}]+$/u;

function checkName(option: keyof AppFile, given: string, name = given): void {
  if (PLAIN_NAME.test(name)) return;
  throw new PreferencesError(
    'INVALID_ARGUMENT',
    `The ${option} ${quote(given)} must be a plain name such as "my-app": not empty or all dots, and without / \\ : * ? " < > |. To choose the folder yourself, pass openPreferences the file's path.`,
  );
}

function configFolder(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library/Preferences');
  const [chosen, usual] =
    process.platform === 'win32'
      ? [process.env.APPDATA, 'AppData/Roaming']
      : [process.env.XDG_CONFIG_HOME, '.config'];
  return chosen && isAbsolute(chosen) ? chosen : join(homedir(), usual);
}

/** The path of an app's store. */
export function pathOfAppFile(file: AppFile): string {
  checkArgument('The app of openPreferences', file.app, A_STRING);
  checkOptions("an app's file", file, { app: A_STRING, name: A_STRING });
  checkName('app', file.app, file.app.replace(/^@[\w.-]+\//, ''));
  if (file.name !== undefined) checkName('name', file.name);
  return join(configFolder(), file.app, `${file.name ?? 'settings'}.xml`);
}

/** Where conf or electron-store keeps the same store, with their default options. */
export function pathOfJsonFile(
  library: 'conf' | 'electron-store',
  { app, name = 'config' }: AppFile,
): string {
  const file = `${name}.json`;
  if (library === 'conf')
    return join(configFolder(), `${app}-nodejs`, process.platform === 'win32' ? 'Config' : '', file);
  return join(
    process.platform === 'darwin' ? join(homedir(), 'Library/Application Support') : configFolder(),
    app,
    file,
  );
}
