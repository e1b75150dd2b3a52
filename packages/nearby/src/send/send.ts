import { resolveIdentity } from '../identity/identity.ts';
import type { PeerAddress } from '../peer.ts';
import { type DeviceOptions, describeSelf } from '../self.ts';
import type { OutgoingTransfer, SendContent, SendOptions } from './options.ts';
import { startOutgoing } from './outgoing.ts';
import type { Sender } from './return-address.ts';

/** Sends files, folders or a message to the device at `to`. While it does, it listens for that device's cancel. */
export function send(
  to: string | PeerAddress,
  content: SendContent,
  options: SendOptions & DeviceOptions = {},
): OutgoingTransfer {
  const loadSender = async (): Promise<Sender> => ({
    self: describeSelf(await resolveIdentity(options.identity), options, 0),
  });
  return startOutgoing(loadSender, to, content, options).transfer;
}
