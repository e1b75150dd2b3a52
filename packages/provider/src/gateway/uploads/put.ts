import { ProviderError } from '../../errors.ts';
import type { Context } from '../context.ts';
import { textReply } from '../refusals.ts';
import type { Reply } from '../reply.ts';
import type { Transfer } from '../transfers.ts';
import type { Visit } from '../visit.ts';
import { cannotStore, incomplete, nameTaken, Refused, replyToFailure, tooLarge } from './refused.ts';
import {
  assertAllowedPath,
  assertDiskTakesName,
  assertPlainBody,
  checkTarget,
  holdingName,
  isUploadBox,
  nameOf,
  store,
} from './target.ts';
import { forOneUse } from './use-limit.ts';

/** Refuses what can be seen to be wrong before any of the body is read. */
async function assertAcceptable(context: Context, visit: Visit): Promise<void> {
  const { request, link, uri } = visit;
  if (link.prefix) {
    if (uri === link.uri) throw cannotStore('Name the file, as in: curl -T FILE LINK/');
    assertAllowedPath(visit, nameOf(visit));
    await assertDiskTakesName(context, visit);
  }
  if (request.header('content-range') !== undefined) throw cannotStore('Send the whole file in one request.');
  assertPlainBody(request);
  if (Number(request.header('content-length')) > context.maxUploadBytes) throw tooLarge(context);
}

/** The body, which ends without an error only if it is whole and within the limit. */
async function* wholeBody(
  context: Context,
  { request }: Visit,
  transfer: Transfer,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  try {
    for await (const chunk of request.body()) {
      size += chunk.length;
      transfer.moved(chunk.length);
      if (size > context.maxUploadBytes) throw tooLarge(context);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof Refused || error instanceof ProviderError ? error : incomplete();
  }
  if (size !== Number(request.header('content-length') ?? size)) throw incomplete();
}

async function put(context: Context, visit: Visit): Promise<Reply> {
  const { request } = visit;
  await assertAcceptable(context, visit);
  const atStart = await checkTarget(visit, request);
  const overwrite = !isUploadBox(visit) && request.header('if-none-match')?.trim() !== '*';
  const transfer = context.transfers.start(visit, { type: 'upload', name: nameOf(visit) });
  let existed = atStart.kind !== 'missing';
  let holding: Promise<void> | undefined;

  /** Ends without an error only if it may be stored. */
  async function* vettedBody(): AsyncGenerator<Uint8Array> {
    yield* wholeBody(context, visit, transfer);
    // The name and the use are held until the provider is done, so nothing gets between these checks and the rename.
    await new Promise<void>((allow, refuse) => {
      holding = holdingName(context, atStart, async () => {
        existed = (await checkTarget(visit, request)).kind !== 'missing';
        if (existed && atStart.kind === 'missing' && !overwrite) throw nameTaken();
        await forOneUse(context.grants, visit, () => {
          allow();
          return storing;
        });
      }).catch(refuse);
    });
  }

  const storing = store(visit, vettedBody(), overwrite);
  let isStored = false;
  try {
    await storing;
    isStored = true;
  } finally {
    await holding;
    transfer.end(isStored);
  }
  return existed ? textReply(200, 'Replaced.\n') : textReply(201, 'Stored.\n');
}

/** Answers PUT: the file is stored whole, or not at all. */
export function receivePut(context: Context, visit: Visit): Promise<Reply> {
  return put(context, visit).catch((error) => replyToFailure(context, visit.request, error));
}
