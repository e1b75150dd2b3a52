import { Agent, type ClientRequest, type IncomingMessage, request } from 'node:http';
import type { Socket } from 'node:net';
import { onAbort } from '../abort.ts';
import { NearbyError } from '../errors.ts';
import { hostAndPort } from '../peer.ts';
import { MAX_OFFER_BYTES } from '../protocol/constants.ts';
import type { Endpoint } from './address.ts';
import type { Dialer } from './dialer.ts';

/** Less than servers usually keep an idle connection, so that none is reused just as it closes. */
const KEEP_IDLE_MS = 4000;

/** One HTTP request. */
export interface HttpCall {
  method: 'GET' | 'POST';
  path: string;
  /** A chunk's buffer may be reused once the next is asked for. */
  body?: { type: string; size: number; chunks: AsyncIterable<Uint8Array> | Uint8Array[] } | undefined;
  /** How long the peer may neither read nor answer. */
  timeoutMs: number;
  signal: AbortSignal | undefined;
}

/** Connections to one device, opened as they are needed and reused. */
export interface Pool {
  request(call: HttpCall): Promise<{ status: number; body: Buffer }>;
  close(): void;
}

/** Counts only while it is the peer's turn: a slow disk on this side is no fault of the peer. */
interface Patience {
  wait(): void;
  rest(): void;
}

async function writeBody(outgoing: ClientRequest, { body }: HttpCall, patience: Patience): Promise<void> {
  let left = body?.size ?? 0;
  for await (const chunk of body?.chunks ?? []) {
    if (outgoing.destroyed) return;
    if (chunk.length === 0) continue;
    left -= chunk.length;
    patience.wait();
    await new Promise<void>((resolve) => {
      const goOn = (): void => resolve(void outgoing.off('close', goOn));
      // Ending with the last chunk keeps the connection even if the answer comes before the source has closed.
      outgoing.once('close', goOn)[left === 0 ? 'end' : 'write'](chunk, goOn);
    });
    if (left > 0) patience.rest();
  }
  if (!outgoing.writableEnded) outgoing.end();
  patience.wait();
}

async function readBody(response: IncomingMessage, where: string, patience: Patience): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of response) {
    patience.wait();
    bytes += chunk.length;
    if (bytes > MAX_OFFER_BYTES) {
      throw new NearbyError(
        'PROTOCOL_ERROR',
        `${where} does not answer like a LocalSend device: it says too much.`,
      );
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The pool dials directly, so no proxy setting, global agent or redirect has a say. */
export function createPool(endpoint: Endpoint, dialer: Dialer): Pool {
  const where = hostAndPort(endpoint);
  // An IPv6 zone, as in fe80::1%eth0, matters for dialling but is not allowed in a header.
  const host = where.replace(/%[^\]]*/, '');
  const dialled = new WeakSet<Socket>();
  const agent = new Agent({ keepAlive: true, timeout: KEEP_IDLE_MS });
  agent.createConnection = (_, done) => {
    dialer.dial().then(
      (socket) => {
        dialled.add(socket);
        done?.(null, socket);
      },
      (error) => done?.(error, undefined as never),
    );
    return undefined;
  };

  return {
    close: () => agent.destroy(),
    async request(call) {
      const { method, path, body, timeoutMs, signal } = call;
      const headers = { host, ...(body && { 'content-type': body.type, 'content-length': body.size }) };
      const outgoing = request({ agent, host: endpoint.host, port: endpoint.port, method, path, headers });
      let timer: NodeJS.Timeout | undefined;
      let isOver = false;
      let stopListening = (): void => {};
      try {
        return await new Promise((resolve, reject) => {
          const giveUp = (): void =>
            reject(new NearbyError('TIMEOUT', `${where} did not answer in time. Try again.`));
          const patience: Patience = {
            rest: () => clearTimeout(timer),
            wait() {
              clearTimeout(timer);
              if (!isOver) timer = setTimeout(giveUp, timeoutMs);
            },
          };
          stopListening = onAbort(signal, () => reject(signal?.reason));
          outgoing.on('error', reject);
          outgoing.once('socket', (socket) => {
            // A runtime that ignored the agent would skip the check of the fingerprint, and the encryption.
            if (dialled.has(socket)) writeBody(outgoing, call, patience).catch(reject);
            else
              reject(
                new NearbyError(
                  'UNREACHABLE',
                  'This runtime cannot check who a device is. Upgrade it, or use Node.',
                ),
              );
          });
          outgoing.once('response', (response) => {
            readBody(response, where, patience).then(
              (bytes) => resolve({ status: response.statusCode ?? 0, body: bytes }),
              reject,
            );
          });
        });
      } catch (error) {
        outgoing.destroy();
        throw error;
      } finally {
        isOver = true;
        clearTimeout(timer);
        stopListening();
        // The peer answered without taking the whole body.
        if (!outgoing.writableEnded) outgoing.destroy();
      }
    },
  };
}
