import {
  chooserIntent,
  type Intent,
  installApkIntent,
  type MessageFields,
  sendFilesIntent,
  sendTextIntent,
  viewIntent,
} from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { AndroidError, checkingArguments } from '../errors.ts';
import type { Location } from '../files/location.ts';
import { type OutgoingFile, toIntentFile, toIntentFiles } from './outgoing-file.ts';

/** Who gets an intent. */
export interface ReceiverOptions {
  /** Lets the receiver change the files. */
  writable?: boolean;
  /** Goes straight to the app with this package name. */
  package?: string;
  /** Shown above the chooser, where the Android version still does that. */
  chooserTitle?: string;
}

/** Text, files or both. */
export interface ShareOptions extends MessageFields, ReceiverOptions {
  text?: string;
  files?: OutgoingFile | readonly OutgoingFile[];
}

/** Handing content to other apps. Each call resolves once the other screen is opening, or fails with `NO_APP`. */
export interface SendApi {
  /** Opens the share sheet. Android does not say whether anything was sent. */
  share(options: ShareOptions): Promise<void>;
  /** Lets the user choose an app to open the file in. `chooser: false` uses their default app. */
  open(file: OutgoingFile, options?: ReceiverOptions & { chooser?: boolean }): Promise<void>;
  /** Opens the installer. Fails with `INSTALL_NOT_ALLOWED` until the user allows it in `openSettings('install')`. */
  installApk(file: Location): Promise<void>;
}

/** The sending methods over a channel. */
export function createSendApi(channel: Channel): SendApi {
  function start(target: Intent, options: ReceiverOptions & { chooser?: boolean }): Promise<void> {
    const intent = { ...target, package: options.package };
    const choose = options.chooser !== false && options.package === undefined;
    const chooser = choose ? chooserIntent(intent, { title: options.chooserTitle }) : undefined;
    return channel.call('activity.start', { intent, chooser });
  }

  return {
    async share(options) {
      const files = await toIntentFiles(channel, options?.files ?? []);
      const intent = checkingArguments(() => {
        if (files.length > 0) return sendFilesIntent(files, options);
        if (options?.text) return sendTextIntent(options.text, options);
        throw new AndroidError(
          'INVALID_ARGUMENT',
          'There is nothing to share. Pass { text }, { files } or both.',
        );
      });
      await start(intent, options);
    },
    async open(file, options = {}) {
      const { uri, type } = await toIntentFile(channel, file);
      await start(
        checkingArguments(() => viewIntent(uri, { type, writable: options.writable })),
        options,
      );
    },
    async installApk(file) {
      const { uri } = await toIntentFile(channel, file);
      if (!(await channel.call<boolean>('permissions.canInstall'))) {
        throw new AndroidError(
          'INSTALL_NOT_ALLOWED',
          "The user has not allowed this app to install others. Offer openSettings('install'), then try again.",
        );
      }
      await start(installApkIntent(uri), { chooser: false });
    },
  };
}
