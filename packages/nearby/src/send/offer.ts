import { createHash } from 'node:crypto';
import { unlessAborted } from '../abort.ts';
import type { PeerClient, Reply } from '../client/peer-client.ts';
import { NearbyError, wrapError } from '../errors.ts';
import type { Peer } from '../peer.ts';
import { isObject, malformed } from '../protocol/json.ts';
import type { OutgoingFile } from './collect.ts';
import type { SendOptions } from './options.ts';
import { forEachLimited } from './workers.ts';

const PARALLEL_HASHES = 4;

/** The files that a receiver wants, each with the token that lets it be uploaded. */
export interface Acceptance {
  readonly sessionId: string;
  readonly tokens: ReadonlyMap<OutgoingFile, string>;
}

async function sha256Of(file: OutgoingFile, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of file.read()) {
    signal.throwIfAborted();
    hash.update(chunk);
  }
  return hash.digest('hex');
}

/** The `files` of an offer as they go over the wire. */
export async function declareFiles(
  files: readonly OutgoingFile[],
  checksum: boolean,
  signal: AbortSignal,
): Promise<object> {
  const checksums = new Map<OutgoingFile, string>();
  await forEachLimited(checksum ? files : [], PARALLEL_HASHES, async (file) => {
    checksums.set(file, await sha256Of(file, signal));
  });
  const declare = (file: OutgoingFile): object => ({
    id: file.id,
    fileName: file.name,
    size: file.size,
    fileType: file.type,
    sha256: checksums.get(file),
    preview: file.text,
    metadata: file.modified && { modified: file.modified },
  });
  return Object.fromEntries(files.map((file) => [file.id, declare(file)]));
}

function refusal({ alias }: Peer, { status, summary }: Reply, triedPin: boolean): NearbyError {
  switch (status) {
    case 401:
      return new NearbyError(
        'PIN_REQUIRED',
        triedPin ? `Wrong PIN for ${alias}.` : `${alias} asks for a PIN.`,
      );
    case 403:
      return new NearbyError('DECLINED', `${alias} declined the transfer: ${summary}.`);
    case 409:
      return new NearbyError('BUSY', `${alias} is busy with another transfer. Try again later.`);
    case 413:
      return new NearbyError('TOO_LARGE', `${alias} cannot take that much: ${summary}.`);
    case 429:
      return new NearbyError('TOO_MANY_TRIES', `${alias} has had too many wrong PINs. Try again later.`);
    case 507:
      return new NearbyError('DISK_FULL', `${alias} has no room: ${summary}.`);
    default:
      return new NearbyError('PEER_FAILED', `${alias} could not take the offer: ${summary}.`);
  }
}

function parseAcceptance(json: unknown, offered: readonly OutgoingFile[]): Acceptance {
  if (!isObject(json) || typeof json.sessionId !== 'string' || !isObject(json.files)) {
    throw malformed('the answer to the offer names no session');
  }
  const tokens = new Map<OutgoingFile, string>();
  for (const file of offered) {
    const token = json.files[file.id];
    if (typeof token === 'string') tokens.set(file, token);
  }
  return { sessionId: json.sessionId, tokens };
}

/** Makes the offer and waits for the decision. Undefined means that the receiver needs no upload. */
export async function makeOffer(
  client: PeerClient,
  offer: { peer: Peer; files: readonly OutgoingFile[]; json: object },
  options: { pin: SendOptions['pin']; timeoutMs: number; signal: AbortSignal },
): Promise<Acceptance | undefined> {
  const { peer, files, json } = offer;
  const { pin: source, timeoutMs, signal } = options;
  let pin = typeof source === 'string' ? source : undefined;
  for (;;) {
    const reply = await client.call({ route: 'prepare-upload', query: { pin }, json, timeoutMs, signal });
    if (reply.status === 200) return parseAcceptance(reply.json, files);
    if (reply.status === 204) return undefined;
    const error = refusal(peer, reply, pin !== undefined);
    if (error.code !== 'PIN_REQUIRED' || typeof source !== 'function') throw error;
    pin = await unlessAborted(signal, () => source(peer)).catch((cause) => {
      throw wrapError('CALLBACK_FAILED', 'Asking for the PIN failed', cause);
    });
    if (!pin) throw error;
  }
}
