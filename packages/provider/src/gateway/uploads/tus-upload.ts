import { decodePath, encodeSegment, numberedName } from '@fileferry/paths';
import { hasCode, ProviderError } from '../../errors.ts';
import type { Context } from '../context.ts';
import { changeNotes, changeNotesOrDeny, findLink, type LinkNotes } from '../links/link-grant.ts';
import type { Transfer } from '../transfers.ts';
import type { Visit } from '../visit.ts';
import { currentUploads, EVICTABLE_AFTER_MS, type OpenUpload } from './open-uploads.ts';
import type { Parts } from './parts.ts';
import { cannotStore, incomplete, nameTaken, Refused } from './refused.ts';
import { checkTarget, holdingName, nameOf, store } from './target.ts';
import { forOneUse } from './use-limit.ts';

/** A request about one upload. */
export interface Call {
  context: Context;
  visit: Visit;
  parts: Parts;
  id: string;
}

/** Where an upload stands. */
export interface Progress {
  upload: OpenUpload;
  offset: number;
}

const LOCK_WAIT_MS = 20_000;
const MAX_NUMBER = 10_000;

/** Refuses a request about an upload that is unknown, expired or cancelled. */
export const noSuchUpload = (): Refused =>
  new Refused(404, 'No such upload', 'It has expired or was cancelled. Start it again.');

/** The upload of that id, unless it has expired. */
export function uploadIn(notes: Partial<LinkNotes> | undefined, id: string): OpenUpload | undefined {
  return currentUploads(notes?.uploads, Date.now()).find((upload) => upload.id === id);
}

async function change(
  { context, visit, id }: Call,
  fields: (upload: OpenUpload) => Partial<OpenUpload>,
): Promise<OpenUpload> {
  let changed: OpenUpload | undefined;
  const isChanged = await changeNotesOrDeny(context.grants, visit.link.id, (notes) => {
    const upload = uploadIn(notes, id);
    if (upload === undefined) return undefined;
    const next = { ...upload, ...fields(upload), touchedAt: Date.now() };
    changed = next;
    return { uploads: notes.uploads?.map((other) => (other.id === id ? next : other)) };
  });
  if (isChanged && changed) return changed;
  throw noSuchUpload();
}

/** Forgets an upload and deletes its part. */
async function discard({ context, visit, parts, id }: Call): Promise<void> {
  await changeNotes(context.grants, visit.link.id, ({ uploads }) => ({
    uploads: uploads?.filter((upload) => upload.id !== id),
  }));
  await parts.remove(id);
}

function targetAt({ visit }: Call, { path }: OpenUpload, number = 0): Visit {
  const start = path.lastIndexOf('/') + 1;
  const name =
    number === 0 ? path.slice(start) : encodeSegment(numberedName(decodePath(path.slice(start)), number));
  return { ...visit, uri: visit.link.uri + path.slice(0, start) + name };
}

/** Stores a whole part under its name, or with `keepsBoth` under the first numbered one that is free. */
async function place(call: Call, upload: OpenUpload, content: AsyncIterable<Uint8Array>): Promise<Visit> {
  const { keepsBoth, conditions } = upload;
  const headers = { header: (name: string) => conditions[name] };
  const overwrite = !keepsBoth && conditions['if-none-match']?.trim() !== '*';
  for (let number = 0; number < MAX_NUMBER; number++) {
    const target = targetAt(call, upload, number);
    const existing = await checkTarget(target, headers);
    if (keepsBoth && existing.kind !== 'missing') continue;
    try {
      await holdingName(call.context, existing, async () => {
        if ((await checkTarget(target, headers)).kind !== 'missing' && !overwrite) {
          throw new ProviderError('EXISTS', `${target.uri} was taken meanwhile.`);
        }
        if (upload.isPaid) return store(target, content, overwrite);
        await forOneUse(call.context.grants, target, async () => {
          await store(target, content, overwrite);
          // Before the use goes, which may be the last: its sender can then still ask how it ended.
          if (target.link.usesLeft !== undefined)
            await change(call, () => ({ isPaid: true })).catch(() => {});
        });
      });
      return target;
    } catch (error) {
      if (!keepsBoth || !hasCode(error, 'EXISTS')) throw error;
    }
  }
  throw nameTaken();
}

async function finish(call: Call, upload: OpenUpload): Promise<OpenUpload> {
  const { context, visit, parts, id } = call;
  const target = await parts
    .hand(id, (content) => place(call, upload, content))
    .catch(async (error) => {
      // After a fault, or while the file is held, the bytes stay for another try.
      if (error instanceof Refused || hasCode(error, 'DENIED', 'EXISTS', 'NOT_A_FILE')) await discard(call);
      throw error;
    });
  context.emit({
    type: 'upload',
    linkId: visit.link.id,
    name: nameOf(target),
    bytes: upload.length,
    whole: true,
  });
  const storedAt = target.uri.slice(visit.link.uri.length);
  await parts.remove(id);
  // The file is there. To fail now would only make its sender send it again.
  return change(call, () => ({ storedAt })).catch(() => ({ ...upload, storedAt }));
}

/** Adds the body to the part. What arrived before a cut is kept, which is what lets it resume. */
async function receive(
  call: Call,
  { upload, offset }: Progress,
  transfer: Transfer,
  lost: AbortSignal,
): Promise<number> {
  const { context, visit, parts, id } = call;
  let [end, touchedAt] = [offset, Date.now()];
  let problem: unknown;
  async function* arriving(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of visit.request.body()) {
        lost.throwIfAborted();
        if (end + chunk.length > upload.length) throw cannotStore('The body goes past Upload-Length.', 413);
        end += chunk.length;
        transfer.moved(chunk.length);
        yield chunk;
        if (Date.now() - touchedAt > EVICTABLE_AFTER_MS / 3) ({ touchedAt } = await change(call, () => ({})));
      }
    } catch (error) {
      problem = error instanceof Refused || error instanceof ProviderError ? error : incomplete();
    }
  }
  await parts.append(id, arriving());
  if (problem === undefined) return end;
  // More bytes than were announced means another file than was announced.
  if (problem instanceof Refused && problem.status === 413) await discard(call);
  context.emit({
    type: 'upload',
    linkId: visit.link.id,
    name: nameOf(targetAt(call, upload)),
    bytes: end,
    whole: false,
  });
  throw problem;
}

/** Ends the request that is bringing bytes, whose connection has most likely died unnoticed. */
const takeTurn = (call: Call): Promise<OpenUpload> => change(call, ({ turn }) => ({ turn: turn + 1 }));

/** Runs `task` while no other request, on any gateway, works on the upload. */
async function alone<T>({ context, id }: Call, task: (lost: AbortSignal) => Promise<T>): Promise<T> {
  const signal = AbortSignal.timeout(LOCK_WAIT_MS);
  try {
    return await context.grants.withLock(`upload ${id}`, task, { signal });
  } catch (error) {
    if (!signal.aborted || error !== signal.reason) throw error;
    throw new Refused(423, 'Busy', 'Another request has this upload. Try again.');
  }
}

/** Cancels an upload. A file that was stored already stays. */
export async function terminate(call: Call): Promise<void> {
  await takeTurn(call);
  await alone(call, () => discard(call));
}

/** Brings an upload as far as it can go: appends a body that starts at `from`, and stores the file once it is whole. */
export async function advance(call: Call, from?: number): Promise<Progress> {
  const { context, visit, parts, id } = call;
  const mine = from === undefined ? undefined : await takeTurn(call);
  const transfer = context.transfers.start(visit, {
    type: 'upload',
    isWanted: ({ notes }) => mine === undefined || (uploadIn(notes, id)?.turn ?? 0) <= mine.turn,
  });
  return alone(call, async (lost) => {
    const upload = uploadIn((await findLink(context.grants, { id: visit.link.id }))?.notes, id);
    let offset = upload?.storedAt === undefined ? await parts.sizeOf(id) : upload.length;
    if (upload === undefined || offset === undefined) throw noSuchUpload();
    if (from !== undefined && from !== offset) {
      throw new Refused(409, 'Wrong offset', `The upload has ${offset} bytes. Go on from there.`);
    }
    if (upload.storedAt !== undefined) return { upload, offset };
    if (from !== undefined) offset = await receive(call, { upload, offset }, transfer, lost);
    return { upload: offset === upload.length ? await finish(call, upload) : upload, offset };
  }).finally(() => transfer.end(false));
}
