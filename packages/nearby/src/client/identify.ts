import { cancelled, wrapError } from '../errors.ts';
import { type Identity, resolveIdentity } from '../identity/identity.ts';
import type { Peer, PeerAddress } from '../peer.ts';
import { checkSignal } from '../validate.ts';
import { toEndpoint } from './address.ts';
import { withPeerClient } from './peer-client.ts';

/** How to ask a device who it is. */
export interface IdentifyOptions {
  /** The certificate to present. Default: a new one that is not kept. */
  identity?: Identity | undefined;
  signal?: AbortSignal | undefined;
}

/** Asks the device at an address for its name and fingerprint. Sending to the result pins that fingerprint. */
export async function identify(to: string | PeerAddress, options: IdentifyOptions = {}): Promise<Peer> {
  const { signal } = options;
  try {
    checkSignal(signal);
    const endpoint = toEndpoint(to);
    const identity = await resolveIdentity(options.identity);
    return await withPeerClient(endpoint, identity, (client) => client.greet(signal));
  } catch (error) {
    if (signal?.aborted) throw cancelled(signal.reason);
    throw wrapError('INVALID_ARGUMENT', 'Cannot use that address or identity', error);
  }
}
