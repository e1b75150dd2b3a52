import type { Intent } from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';

/** The running app and its system. */
export interface AppInfo {
  applicationId: string;
  /** `Build.VERSION.SDK_INT`. */
  apiLevel: number;
}

/** The app's page in the system settings, its notification settings, or the consent to install apps. */
export type SettingsPage = 'app' | 'notifications' | 'install';

/** The app as the system sees it. */
export interface AppApi {
  getAppInfo(): Promise<AppInfo>;
  /** Opens a page of the system settings; by default the app's own, with its permissions. */
  openSettings(page?: SettingsPage): Promise<void>;
}

function settingsIntent(page: SettingsPage, { applicationId, apiLevel }: AppInfo): Intent {
  if (!['app', 'notifications', 'install'].includes(page)) {
    throw new AndroidError('INVALID_ARGUMENT', `The page is app, notifications or install, not "${page}".`);
  }
  const data = `package:${applicationId}`;
  if (page === 'install') {
    if (apiLevel < 26) return { action: 'android.settings.SECURITY_SETTINGS' };
    return { action: 'android.settings.MANAGE_UNKNOWN_APP_SOURCES', data };
  }
  if (page === 'notifications' && apiLevel >= 26) {
    const extras = { 'android.provider.extra.APP_PACKAGE': applicationId };
    return { action: 'android.settings.APP_NOTIFICATION_SETTINGS', extras };
  }
  return { action: 'android.settings.APPLICATION_DETAILS_SETTINGS', data };
}

/** The app methods over a channel. */
export function createAppApi(channel: Channel): AppApi {
  const getAppInfo = (): Promise<AppInfo> => channel.call('app.info');
  return {
    getAppInfo,
    openSettings: async (page = 'app') =>
      channel.call('activity.start', { intent: settingsIntent(page, await getAppInfo()) }),
  };
}
