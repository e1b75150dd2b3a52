import { connect as connectTcp, type Socket } from 'node:net';
import { connect as connectTls, createSecureContext, TLSSocket } from 'node:tls';
import { NearbyError, systemCode } from '../errors.ts';
import { formatFingerprint } from '../fingerprint.ts';
import { type Identity, presentedFingerprint } from '../identity/identity.ts';
import { hostAndPort } from '../peer.ts';
import type { Endpoint } from './address.ts';

const CONNECT_TIMEOUT_MS = 10_000;

/** Opens direct connections to one device, and to no other. */
export interface Dialer {
  /** The pinned fingerprint: the endpoint's, or else the first that a connection showed. */
  readonly fingerprint: string | undefined;
  /** Where the latest connection came from. */
  readonly localAddress: string;
  /** A connection whose certificate has been checked. Nothing has been written to it. */
  dial(): Promise<Socket>;
  /** Gives up the connections that are still being opened. */
  close(): void;
}

function unreachable(endpoint: Endpoint, cause: Error): NearbyError {
  const where = hostAndPort(endpoint);
  const code = systemCode(cause);
  const speaksNoTls = /WRONG_VERSION_NUMBER|PACKET_LENGTH_TOO_LONG|RECORD_LAYER_FAILURE/.test(code ?? '');
  const message = speaksNoTls
    ? `${where} does not speak HTTPS. Switch encryption on there, or use http://${where} to send in the clear.`
    : `Cannot reach ${where} (${code ?? cause.message}). Check that it is receiving and on the same network.`;
  return new NearbyError('UNREACHABLE', message, { cause });
}

function mismatch(endpoint: Endpoint, expected: string, presented: string | undefined): NearbyError {
  return new NearbyError(
    'FINGERPRINT_MISMATCH',
    `${hostAndPort(endpoint)} is not the expected device, so it was sent nothing. ` +
      `Expected ${formatFingerprint(expected)}, found ${presented ? formatFingerprint(presented) : 'none'}.`,
  );
}

/** Trust rests on the fingerprint alone: devices sign their own certificates and have no host names. */
export function createDialer(endpoint: Endpoint, identity: Identity): Dialer {
  const { host, port, protocol } = endpoint;
  const secureContext = createSecureContext({ cert: identity.certificate, key: identity.privateKey });
  const opening = new Set<Socket>();
  let pinned = endpoint.fingerprint;
  let localAddress = '127.0.0.1';

  async function open(): Promise<Socket> {
    const socket =
      protocol === 'https'
        ? connectTls({ host, port, secureContext, rejectUnauthorized: false, ALPNProtocols: ['http/1.1'] })
        : connectTcp({ host, port });
    const timer = setTimeout(() => socket.destroy(new Error('no answer')), CONNECT_TIMEOUT_MS);
    opening.add(socket);
    try {
      await new Promise((resolve, reject) => {
        socket.on('error', reject).once(protocol === 'https' ? 'secureConnect' : 'connect', resolve);
      });
      localAddress = socket.localAddress ?? localAddress;
      return socket.setNoDelay();
    } catch (error) {
      throw unreachable(endpoint, error as Error);
    } finally {
      clearTimeout(timer);
      opening.delete(socket);
    }
  }

  return {
    get fingerprint() {
      return pinned;
    },
    get localAddress() {
      return localAddress;
    },
    async dial() {
      const socket = await open();
      if (!(socket instanceof TLSSocket)) return socket;
      const presented = presentedFingerprint(socket);
      pinned ??= presented;
      if (pinned === undefined || presented === pinned) return socket;
      socket.destroy();
      throw mismatch(endpoint, pinned, presented);
    },
    close() {
      for (const socket of opening) socket.destroy(new Error('closed'));
    },
  };
}
