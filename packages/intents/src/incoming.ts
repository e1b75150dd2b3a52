import type { MessageFields } from './builders/send.ts';
import { Action, Extra, Flag } from './constants.ts';
import { compact, type IntentFile, type LooseIntent } from './intent.ts';
import { ANY_TYPE, essenceOf } from './mime.ts';

/** What another app wants from this one. */
export type IncomingIntent =
  | ({ kind: 'text'; text: string } & MessageFields)
  | ({ kind: 'files'; files: IntentFile[]; text?: string } & MessageFields)
  | { kind: 'view'; uri: string; type?: string; writable: boolean }
  | { kind: 'pick'; types: string[]; multiple: boolean };

/**
 * Reads a share, view or pick request, wherever its sender put the parts. Gives undefined for any other
 * intent and for one that carries nothing. Never throws. All that it returns is the sender's claim.
 */
export function readIntent(intent: LooseIntent | null | undefined): IncomingIntent | undefined {
  switch (intent?.action) {
    case Action.SEND:
    case Action.SEND_MULTIPLE:
      return readShare(intent);
    case Action.VIEW:
    case Action.EDIT:
      return readView(intent);
    case Action.PICK:
    case Action.GET_CONTENT:
    case Action.OPEN_DOCUMENT:
      return readPick(intent);
    default:
      return undefined;
  }
}

/** The files in the answer to a pick, from its ClipData and its data URI. None for a cancelled pick. */
export function readPickResult(result: LooseIntent | null | undefined): IntentFile[] {
  if (!result) return [];
  return filesOf(result, [...clipValues(result, 'uri'), ...strings(result.data)]);
}

function readShare(intent: LooseIntent): IncomingIntent | undefined {
  const extras = intent.extras ?? {};
  const text = joined(strings(extras[Extra.TEXT])) ?? joined(clipValues(intent, 'text'));
  const fields = compact({
    subject: strings(extras[Extra.SUBJECT])[0],
    html: joined(strings(extras[Extra.HTML_TEXT])) ?? joined(clipValues(intent, 'html')),
    title: strings(extras[Extra.TITLE])[0],
    to: nonEmpty(strings(extras[Extra.EMAIL])),
    cc: nonEmpty(strings(extras[Extra.CC])),
    bcc: nonEmpty(strings(extras[Extra.BCC])),
  });

  const uris = sharedUris(intent, text !== undefined);
  if (uris.length > 0) return compact({ kind: 'files', files: filesOf(intent, uris), text, ...fields });
  const body = text ?? fields.html ?? strings(intent.data)[0] ?? fields.subject;
  return body === undefined ? undefined : { kind: 'text', text: body, ...fields };
}

function sharedUris(intent: LooseIntent, hasText: boolean): string[] {
  const streams = [intent.extras?.[Extra.STREAM]]
    .flat()
    .flatMap((item) => strings(field(item, 'uri') ?? item));
  // Beside a stream or shared text, ClipData may hold a thumbnail for the share sheet, which is not content.
  if (streams.length > 0) return streams;
  if (hasText && typesOf(intent.type)[0] === 'text/plain') return [];
  const data = strings(intent.data).filter((uri) => /^(?:content|file):/.test(uri));
  return [...clipValues(intent, 'uri'), ...data];
}

function readView(intent: LooseIntent): IncomingIntent | undefined {
  const [file] = filesOf(intent, [...strings(intent.data), ...clipValues(intent, 'uri')]);
  return file && { kind: 'view', ...file, writable: ((intent.flags ?? 0) & Flag.GRANT_WRITE) !== 0 };
}

function readPick(intent: LooseIntent): IncomingIntent {
  const multiple = intent.extras?.[Extra.ALLOW_MULTIPLE];
  return {
    kind: 'pick',
    types: nonEmpty(typesOf(intent.extras?.[Extra.MIME_TYPES])) ??
      nonEmpty(typesOf(intent.type)) ?? [ANY_TYPE],
    multiple: multiple === true || multiple === 'true',
  };
}

/** An intent has one type for all its files, so a file's own type is known only when that is exact. */
function filesOf(intent: LooseIntent, uris: string[]): IntentFile[] {
  const types = typesOf(intent.type);
  const type = types.length === 1 && !types[0]?.includes('*') ? types[0] : undefined;
  return [...new Set(uris)].map((uri) => compact({ uri, type }));
}

/** Senders also write several types in one string, as `image/*|video/*` or `image/*, video/*`. */
function typesOf(value: unknown): string[] {
  return strings(value).flatMap((list) => list.split(/[|,]/).flatMap((type) => essenceOf(type) ?? []));
}

function clipValues(intent: LooseIntent, key: 'uri' | 'text' | 'html'): string[] {
  return [intent.clipData?.items].flat().flatMap((item) => strings(field(item, key)));
}

function field(value: unknown, key: string): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>)[key] : undefined;
}

/** The non-empty strings in a value that should be one string or a list of them. */
function strings(value: unknown): string[] {
  return [value].flat().filter((item): item is string => typeof item === 'string' && item !== '');
}

function nonEmpty(list: string[]): string[] | undefined {
  return list.length > 0 ? list : undefined;
}

function joined(parts: string[]): string | undefined {
  return nonEmpty(parts)?.join('\n');
}
