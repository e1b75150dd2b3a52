import type { PeerClient, Reply } from '../client/peer-client.ts';
import { NearbyError, type NearbyErrorCode } from '../errors.ts';
import type { Peer } from '../peer.ts';
import { UPLOAD_ATTEMPTS } from '../protocol/constants.ts';
import type { TransferTracker } from '../transfer-tracker.ts';
import type { OutgoingFile } from './collect.ts';
import { groupNamesakes } from './namesakes.ts';
import type { Acceptance } from './offer.ts';
import { forEachLimited } from './workers.ts';

/** Failures that concern one file, and leave the others their chance. */
const FILE_FAILURES: readonly NearbyErrorCode[] = ['READ_FAILED', 'CHECKSUM_MISMATCH', 'PEER_FAILED'];

/** What the uploads of one session share. */
export interface UploadContext {
  readonly client: PeerClient;
  readonly peer: Peer;
  readonly tracker: TransferTracker;
  readonly concurrency: number;
  readonly timeoutMs: number;
  readonly signal: AbortSignal;
  /** Ends the whole session, which in turn aborts `signal`. */
  fail(error: unknown): void;
}

function rejection({ alias }: Peer, { name }: OutgoingFile, { status, summary }: Reply): NearbyError {
  switch (status) {
    case 403:
    case 409:
      return new NearbyError('CANCELLED_BY_PEER', `${alias} ended the transfer.`);
    case 422:
      return new NearbyError(
        'CHECKSUM_MISMATCH',
        `${name} did not match its checksum on ${alias}. If it changed while being sent, send it again.`,
      );
    case 507:
      return new NearbyError('DISK_FULL', `${alias} has no room for ${name}.`);
    default:
      return new NearbyError('PEER_FAILED', `${alias} could not store ${name}: ${summary}.`);
  }
}

async function uploadFile(
  { client, peer, tracker, timeoutMs, signal }: UploadContext,
  file: OutgoingFile,
  query: Record<string, string>,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    let isAnswered = false;
    async function* chunks(): AsyncGenerator<Uint8Array> {
      let sent = 0;
      for await (const chunk of file.read()) {
        // The socket has taken the whole chunk by the time the next one is asked for.
        yield chunk;
        sent += chunk.length;
        if (!isAnswered) tracker.advance(file, sent);
      }
    }
    const upload = { size: file.size, chunks: chunks() };
    const reply = await client.call({ route: 'upload', query, upload, timeoutMs, signal }).finally(() => {
      isAnswered = true;
    });
    if (reply.status === 200 || reply.status === 204) return;
    if (reply.status !== 422 || attempt === UPLOAD_ATTEMPTS) throw rejection(peer, file, reply);
  }
}

/** Uploads the accepted files. One file's failure is thrown only after the others have had their turn. */
export async function uploadFiles(context: UploadContext, { sessionId, tokens }: Acceptance): Promise<void> {
  const { tracker, concurrency } = context;
  const failures: NearbyError[] = [];
  async function upload(file: OutgoingFile): Promise<void> {
    try {
      tracker.advance(file, 0);
      await uploadFile(context, file, { sessionId, fileId: file.id, token: tokens.get(file) ?? '' });
      tracker.settle(file, 'done');
    } catch (error) {
      tracker.settle(file, 'failed');
      if (error instanceof NearbyError && FILE_FAILURES.includes(error.code))
        return void failures.push(error);
      context.fail(error);
      throw error;
    }
  }
  await forEachLimited(groupNamesakes(tokens.keys()), concurrency, async (namesakes) => {
    for (const file of namesakes) {
      context.signal.throwIfAborted();
      await upload(file);
    }
  });
  const [first] = failures;
  if (first === undefined) return;
  if (tokens.size === 1) throw first;
  const message = `${failures.length} of ${tokens.size} files did not arrive. ${first.message}`;
  throw new NearbyError(first.code, message, { cause: first });
}
