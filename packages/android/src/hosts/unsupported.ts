import { AndroidError } from '../errors.ts';
import type { Transport } from '../transport.ts';

/** Why nothing works on `platform`. */
export function notAndroid(platform: string): string {
  return `@fileferry/android works only on Android, and this is ${platform}. Check the platform before calling it.`;
}

/** A transport with no core behind it: every call fails with `UNSUPPORTED`, and no event ever comes. */
export function unsupportedTransport(reason: string): Transport {
  return {
    call: () => Promise.reject(new AndroidError('UNSUPPORTED', reason)),
    subscribe: () => () => {},
  };
}
