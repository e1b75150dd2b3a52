import { type Android, createAndroid as createOnTransport } from './android.ts';
import { createReactNativeTransport } from './hosts/react-native-transport.ts';

export { AndroidError } from './errors.ts';

/** The API in a React Native or Expo app. On iOS and the web every call fails with `UNSUPPORTED`. */
export function createAndroid(): Android {
  return createOnTransport(createReactNativeTransport());
}
