import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { checkArgument, checkOptions, type Expectation } from '../model/options.ts';

/** A store in the folder where the platform keeps an app's settings. */
export interface AppFile {
  /** The name of the app's folder, such as `my-app` or `@acme/tool`. */
  app: string;
  /** The file's name without `.xml`, for an app that has several stores. `settings` by default. */
  name?: string;
}

const PLAIN_NAME = /^(?!\.*$)[^\\/:*?"<>|\p{Cc}]+$/u;

const A_NAME: Expectation = {
  description: 'a name such as "my-app", and no path',
  accepts: (name) => typeof name === 'string' && PLAIN_NAME.test(name),
};

const AN_APP: Expectation = {
  ...A_NAME,
  accepts: (app) => A_NAME.accepts(typeof app === 'string' ? app.replace(/^@[\w.-]+\//, '') : app),
};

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
  checkArgument('The app of openPreferences', file.app, AN_APP);
  checkOptions("an app's file", file, { app: AN_APP, name: A_NAME });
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
