import { createChannel } from './channel.ts';
import type { Transport } from './transport.ts';

/** The running app and its system. */
export interface AppInfo {
  applicationId: string;
  /** `Build.VERSION.SDK_INT`. */
  apiLevel: number;
}

/** Everything that the bridge offers. */
export interface Android {
  /** The application id and the device's API level. */
  getAppInfo(): Promise<AppInfo>;
}

/** The API over a host's transport. The `/capacitor` and `/react-native` entries call this for you. */
export function createAndroid(transport: Transport): Android {
  const channel = createChannel(transport);
  return {
    getAppInfo: () => channel.call('app.info'),
  };
}
