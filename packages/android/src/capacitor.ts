import { type Android, createAndroid as createOnTransport } from './android.ts';
import { createCapacitorTransport } from './hosts/capacitor-transport.ts';

export { AndroidError } from './errors.ts';

/** The API in a Capacitor app. On iOS and the web every call fails with `UNSUPPORTED`. */
export function createAndroid(): Android {
  return createOnTransport(createCapacitorTransport());
}
