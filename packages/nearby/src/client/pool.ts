import { Pool } from 'undici';
import { hostAndPort } from '../peer.ts';
import { MAX_OFFER_BYTES } from '../protocol/constants.ts';
import type { Endpoint } from './address.ts';
import type { Dialer } from './dialer.ts';

/** The pool dials directly, so no proxy setting, global dispatcher or redirect has a say. */
export function createPool(endpoint: Endpoint, dialer: Dialer, connections: number): Pool {
  // An IPv6 zone, as in fe80::1%eth0, matters for dialling but is not allowed in a URL.
  const origin = `${endpoint.protocol}://${hostAndPort(endpoint).replace(/%[^\]]*/, '')}`;
  return new Pool(origin, {
    connections,
    allowH2: false,
    maxResponseSize: MAX_OFFER_BYTES,
    connect: (_, done) =>
      dialer.dial().then(
        (socket) => done(null, socket),
        (error) => done(error, null),
      ),
  });
}
