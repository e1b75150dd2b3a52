import { NearbyError, systemCode, wrapError } from '../errors.ts';
import type { Identity } from '../identity/identity.ts';
import { createPeer, hostAndPort, type Peer } from '../peer.ts';
import { API_PREFIX } from '../protocol/constants.ts';
import { parseDescription } from '../protocol/description.ts';
import { isObject, parseJson, printable } from '../protocol/json.ts';
import type { Endpoint } from './address.ts';
import { createDialer } from './dialer.ts';
import { createPool, type HttpCall } from './pool.ts';

const GREETING_TIMEOUT_MS = 10_000;
const CANCEL_TIMEOUT_MS = 2000;

/** One request to a peer. */
interface Call {
  route: 'info' | 'register' | 'prepare-upload' | 'upload' | 'cancel';
  query?: Record<string, string | undefined>;
  json?: object;
  upload?: { size: number; chunks: AsyncIterable<Uint8Array> };
  /** How long the peer may neither read nor answer. */
  timeoutMs: number;
  signal: AbortSignal | undefined;
}

/** A peer's answer. */
export interface Reply {
  status: number;
  json: unknown;
  /** The status and the peer's own words on it, fit to be shown. */
  summary: string;
}

/** Talks to one device over connections that are pinned and reused. */
export interface PeerClient {
  call(call: Call): Promise<Reply>;
  /** Asks the device who it is. With a `description` of our own, also introduces us. */
  greet(signal: AbortSignal | undefined, description?: object): Promise<Peer>;
  /** Tells the device that a session, or else our pending offer, is off. A courtesy, so it never rejects. */
  cancel(sessionId: string | undefined): Promise<void>;
  /** This device's address as the peer sees it, once a call has been made. */
  localAddress(): string;
  close(): void;
}

function toRequest({ route, query = {}, json, upload, timeoutMs, signal }: Call): HttpCall {
  const search = Object.entries(query)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join('&');
  const text = json && Buffer.from(JSON.stringify(json));
  const body = text
    ? { type: 'application/json', size: text.length, chunks: [text] }
    : upload && { type: 'application/octet-stream', ...upload };
  const path = API_PREFIX + route + (search && `?${search}`);
  return { method: route === 'info' ? 'GET' : 'POST', path, body, timeoutMs, signal };
}

function summarize(status: number, json: unknown): string {
  const words = isObject(json) && typeof json.message === 'string' ? printable(json.message, 300) : '';
  return words ? `${words} (status ${status})` : `status ${status}`;
}

function explain(where: string, error: unknown): NearbyError {
  return systemCode(error)?.startsWith('HPE_')
    ? wrapError('PROTOCOL_ERROR', `${where} does not answer like a LocalSend device`, error)
    : wrapError('CONNECTION_LOST', `Lost the connection to ${where}`, error);
}

/** A client that opens connections as they are needed. */
export function openPeerClient(endpoint: Endpoint, identity: Identity): PeerClient {
  const where = hostAndPort(endpoint);
  const dialer = createDialer(endpoint, identity);
  const pool = createPool(endpoint, dialer);

  async function call(request: Call): Promise<Reply> {
    request.signal?.throwIfAborted();
    try {
      const { status, body } = await pool.request(toRequest(request));
      const json = parseJson(body);
      return { status, json, summary: summarize(status, json) };
    } catch (error) {
      request.signal?.throwIfAborted();
      throw explain(where, error);
    }
  }

  return {
    call,
    localAddress: () => dialer.localAddress,
    async greet(signal, description) {
      const route = description ? 'register' : 'info';
      const reply = await call({ route, json: description, timeoutMs: GREETING_TIMEOUT_MS, signal });
      if (reply.status !== 200) {
        const message = `${where} does not answer like a LocalSend device: ${reply.summary}. Check the port.`;
        throw new NearbyError('PROTOCOL_ERROR', message);
      }
      return createPeer(parseDescription(reply.json), { ...endpoint, fingerprint: dialer.fingerprint });
    },
    async cancel(sessionId) {
      const signal = AbortSignal.timeout(CANCEL_TIMEOUT_MS);
      await call({ route: 'cancel', query: { sessionId }, timeoutMs: CANCEL_TIMEOUT_MS, signal }).catch(
        () => {},
      );
    },
    close() {
      dialer.close();
      pool.close();
    },
  };
}

/** Runs `use` with a client that is closed afterwards. */
export async function withPeerClient<Value>(
  endpoint: Endpoint,
  identity: Identity,
  use: (client: PeerClient) => Promise<Value>,
): Promise<Value> {
  const client = openPeerClient(endpoint, identity);
  return use(client).finally(client.close);
}
