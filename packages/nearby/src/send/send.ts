import { resolveIdentity } from '../identity/identity.ts';
import type { PeerAddress } from '../peer.ts';
import { type DeviceOptions, describeSelf, type Self } from '../self.ts';
import type { OutgoingTransfer, SendContent, SendOptions } from './options.ts';
import { startOutgoing } from './outgoing.ts';

/** Sends files, folders or a message to the device at `to`, without listening on any port. */
export function send(
  to: string | PeerAddress,
  content: SendContent,
  options: SendOptions & DeviceOptions = {},
): OutgoingTransfer {
  const loadSelf = async (): Promise<Self> =>
    describeSelf(await resolveIdentity(options.identity), options, 0);
  return startOutgoing(loadSelf, to, content, options).transfer;
}
