import { decodePath } from '@fileferry/paths';
import { hasCode, ProviderError } from '../errors.ts';
import type { ContentInfo } from '../provider.ts';
import { unsupported } from '../registry.ts';
import { failedCondition } from './conditions.ts';
import type { Context, Reply, Visit } from './context.ts';
import { formatSize } from './pages/format.ts';
import { preconditionFailed, refusal, textReply } from './replies.ts';
import type { Transfer } from './transfers.ts';

/** Carries a reply out through a provider, which then stores nothing. */
class Refused extends Error {
  readonly reply: Reply;

  constructor(reply: Reply) {
    super(`The upload was refused with status ${reply.status}.`);
    this.reply = reply;
  }
}

/** Somebody who cannot see a folder may add to it, but not change or hide anything in it. */
const isUploadBox = ({ link }: Visit): boolean => link.prefix && link.access === 'write';

const nameTaken = ({ request }: Visit): Reply => refusal(request, 409, 'Name taken', 'Choose another.');

function tooLarge({ maxUploadBytes }: Context, { request }: Visit): Reply {
  const limit = `${formatSize(maxUploadBytes)} (${maxUploadBytes} bytes)`;
  return refusal(request, 413, 'Too large', `This link takes files of up to ${limit}.`);
}

/** What is wrong with an upload that can be seen before any of it is read. */
function earlyRefusal(context: Context, visit: Visit): Reply | undefined {
  const { request, link, uri } = visit;
  const bad = (advice: string): Reply => refusal(request, 400, 'Cannot store this', advice);
  const path = decodePath(uri.slice(link.uri.length + 1));
  if (link.prefix && path === '') return bad('Name the file, as in: curl -T FILE LINK/');
  if (/[\p{Cc}\p{Bidi_Control}]/u.test(path))
    return bad('The name has a control character. Rename the file.');
  if (path.split('/').some((name) => Buffer.byteLength(name) > 255)) {
    return bad('The name is over 255 bytes. Shorten it.');
  }
  if (isUploadBox(visit) && /^\.|[/\\]/.test(path))
    return bad('Use a name with no folder and no leading dot.');
  if (request.header('content-range') !== undefined) return bad('Send the whole file in one request.');
  if ((request.header('content-encoding') ?? 'identity') !== 'identity') {
    return refusal(request, 415, 'Cannot store this', 'Send the file without a Content-Encoding.');
  }
  return Number(request.header('content-length')) > context.maxUploadBytes
    ? tooLarge(context, visit)
    : undefined;
}

/** Describes the file; throws if the request's conditions do not hold. */
async function checkConditions({ request, link, provider, uri, caller }: Visit): Promise<ContentInfo> {
  const info = await provider.query(uri, caller);
  // Conditions must not tell the age of a file to somebody who cannot read it.
  const visible = link.access === 'write' ? { ...info, modifiedAt: undefined, version: undefined } : info;
  if (failedCondition(request, visible, true)) throw new Refused(preconditionFailed(request));
  return info;
}

/** The body, which ends without an error only if it is whole and within the limit. */
async function* wholeBody(context: Context, visit: Visit, transfer: Transfer): AsyncGenerator<Uint8Array> {
  const { request } = visit;
  const incomplete = (): Refused =>
    new Refused(refusal(request, 400, 'Incomplete', 'The upload was cut off. Send it again.'));
  let size = 0;
  try {
    for await (const chunk of request.body()) {
      size += chunk.length;
      transfer.moved(chunk.length);
      if (size > context.maxUploadBytes) throw new Refused(tooLarge(context, visit));
      yield chunk;
    }
  } catch (error) {
    throw error instanceof Refused || error instanceof ProviderError ? error : incomplete();
  }
  if (size !== Number(request.header('content-length') ?? size)) throw incomplete();
}

async function store(context: Context, visit: Visit): Promise<Reply> {
  const { request, link, uri, provider, caller } = visit;
  if (!provider.replace || provider.public) throw unsupported(provider, 'take uploads');
  const atStart = await checkConditions(visit);
  const overwrite = !isUploadBox(visit) && request.header('if-none-match')?.trim() !== '*';
  const name = link.prefix ? decodePath(uri.slice(link.uri.length + 1)) : link.notes.displayName;
  const transfer = context.transfers.start(visit, { type: 'upload', name });
  let existed = atStart.kind !== 'missing';
  let markOver = (): void => {};
  const over = new Promise<void>((resolve) => {
    markOver = resolve;
  });

  /** Ends without an error only if it may be stored. A failed upload spends no use. */
  async function* vettedBody(): AsyncGenerator<Uint8Array> {
    yield* wholeBody(context, visit, transfer);
    // The turn lasts until the provider is done, so no other upload gets between this check and the rename.
    await new Promise<void>((begin) => {
      void context.inUploadTurn(atStart.uri, () => {
        begin();
        return over;
      });
    });
    existed = (await checkConditions(visit)).kind !== 'missing';
    if (existed && atStart.kind === 'missing' && !overwrite) throw new Refused(nameTaken(visit));
    if (!(await context.grants.use({ who: link.to, uri, access: 'write' }))) {
      throw new ProviderError('DENIED', 'The link ended during the upload.');
    }
  }

  try {
    await provider.replace(uri, vettedBody(), { overwrite }, caller);
    transfer.end(true);
  } finally {
    markOver();
    transfer.end(false);
  }
  return existed ? textReply(200, 'Replaced.\n') : textReply(201, 'Stored.\n');
}

/** Answers PUT: the file is stored whole, or not at all. */
export async function receiveUpload(context: Context, visit: Visit): Promise<Reply> {
  const { request } = visit;
  try {
    return earlyRefusal(context, visit) ?? (await store(context, visit));
  } catch (error) {
    if (error instanceof Refused) return error.reply;
    if (hasCode(error, 'EXISTS', 'NOT_A_FILE')) return nameTaken(visit);
    if (hasCode(error, 'NOT_FOUND')) return refusal(request, 409, 'No such folder', 'Use one that exists.');
    if (!hasCode(error, 'DISK_FULL')) throw error;
    context.emit({ type: 'error', error });
    return refusal(request, 507, 'No space left', 'The disk behind this link is full. Tell its sender.');
  }
}
