import type { Channel } from '../channel.ts';
import { AndroidError } from '../errors.ts';

/** A need, which becomes whatever permission the API level calls for, or one of Android's own full names. */
export type Permission =
  | 'camera'
  | 'microphone'
  | 'notifications'
  | 'readImages'
  | 'readVideo'
  | 'readAudio'
  | 'writeSharedStorage'
  | `${string}.${string}`;

/**
 * - `limited`: the user selected some photos or videos.
 * - `denied`: not granted, and asking may help.
 * - `rationale`: refused before; explain why before asking again.
 * - `blocked`: Android no longer asks; offer `openSettings()`.
 */
export type PermissionStatus = 'granted' | 'limited' | 'denied' | 'rationale' | 'blocked';

/** Runtime permissions. One that the manifest lacks fails with `NOT_DECLARED`. */
export interface PermissionsApi {
  /** The status, without asking. */
  checkPermission(name: Permission): Promise<PermissionStatus>;
  /** Shows the system's dialog, unless the permission is granted or this API level needs none. */
  requestPermission(name: Permission, options?: { signal?: AbortSignal }): Promise<PermissionStatus>;
}

/** The permission methods over a channel. */
export function createPermissionsApi(channel: Channel): PermissionsApi {
  return {
    checkPermission: (name) => channel.call('permissions.check', { name }),
    requestPermission: (name, options) =>
      channel.call('permissions.request', { name }, { signal: options?.signal }),
  };
}

/** Asks if need be, and throws `DENIED` unless the answer is yes. */
export async function requirePermission(
  channel: Channel,
  name: Permission,
  signal: AbortSignal | undefined,
): Promise<void> {
  const status = await createPermissionsApi(channel).requestPermission(name, { signal });
  if (status === 'granted') return;
  const advice = status === 'blocked' ? 'Offer openSettings()' : 'Explain why it is needed, then try again';
  throw new AndroidError('DENIED', `The user did not grant the permission "${name}". ${advice}.`);
}
