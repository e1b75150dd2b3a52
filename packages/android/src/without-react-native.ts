import { type Android, createAndroid as createOnTransport } from './android.ts';
import { notAndroid, unsupportedTransport } from './hosts/unsupported.ts';

export { AndroidError } from './errors.ts';

/** What `/react-native` gives a web bundle or a server, where `react-native` itself may not load. */
export function createAndroid(): Android {
  return createOnTransport(unsupportedTransport(notAndroid('not a React Native bundle')));
}
