import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import { PathError, quote } from '../errors.ts';
import { safeFileName } from '../names/safe.ts';
import type { StorageFolders } from './android.ts';

/** A desktop app's folders. `external` is the user's home folder. */
export interface DesktopFolders extends Required<StorageFolders> {
  /** Where settings belong. */
  config: string;
}

/** The machine to answer for; by default this one. */
export interface DesktopFoldersOptions {
  /** A value of `process.platform`. Any but `win32` and `darwin` follows the XDG base directories. */
  platform?: string;
  env?: Record<string, string | undefined>;
  home?: string;
}

type PrivateFolders = Pick<DesktopFolders, 'files' | 'cache' | 'config'>;

/**
 * An app's folders by the platform's convention, so that one `<paths>` file serves phone and desktop.
 * Nothing is created.
 */
export function desktopFolders(appName: string, options: DesktopFoldersOptions = {}): DesktopFolders {
  if (safeFileName(appName, { allowHidden: true }) !== appName) {
    throw new PathError('INVALID_PATH', `${quote(appName)} cannot name a folder. Use one such as "my-app".`);
  }
  const { platform = process.platform, env = process.env, home = homedir() } = options;
  const { join, isAbsolute } = platform === 'win32' ? win32 : posix;
  const base = (variable: string, fallback: string): string => {
    const value = env[variable];
    return value && isAbsolute(value) ? value : join(home, fallback);
  };

  const privateFolders = (): PrivateFolders => {
    switch (platform) {
      case 'win32':
        return {
          files: join(base('LOCALAPPDATA', 'AppData/Local'), appName, 'Data'),
          cache: join(base('LOCALAPPDATA', 'AppData/Local'), appName, 'Cache'),
          config: join(base('APPDATA', 'AppData/Roaming'), appName),
        };
      case 'darwin':
        return {
          files: join(home, 'Library/Application Support', appName),
          cache: join(home, 'Library/Caches', appName),
          config: join(home, 'Library/Preferences', appName),
        };
      default:
        return {
          files: join(base('XDG_DATA_HOME', '.local/share'), appName),
          cache: join(base('XDG_CACHE_HOME', '.cache'), appName),
          config: join(base('XDG_CONFIG_HOME', '.config'), appName),
        };
    }
  };

  const folders = privateFolders();
  return {
    ...folders,
    external: home,
    externalFiles: join(home, 'Documents', appName),
    externalCache: join(folders.cache, 'external'),
    externalMedia: join(home, 'Pictures', appName),
  };
}
