import { RepositoryError } from '../errors.ts';
import { changedFields, type Fields, isFields } from '../item-json.ts';
import { asKey, type Key } from '../key.ts';
import { type HttpReply, jsonIfAny } from './http.ts';
import { resolveUrl, splitUrl } from './links.ts';

/** The field of an item, as sent, that holds its key. */
export function keyFieldOf(wire: unknown, key: Key): string | undefined {
  if (!isFields(wire)) return undefined;
  return ['id', '_id', ...Object.keys(wire)].find((field) => asKey(wire[field]) === asKey(key));
}

/** What may be the item in a reply: its body, or the `data` in that. */
function candidatesIn(reply: HttpReply): Fields[] {
  const body = jsonIfAny(reply);
  return isFields(body) ? [body, body.data].filter(isFields) : [];
}

/** The item in an accepting reply. A bare receipt, such as `{ "id": 7 }`, must not replace what we sent. */
export function echoedItem(reply: HttpReply, sent: unknown): Fields | undefined {
  if (/^\s*<(!doctype|html)/i.test(reply.text)) {
    const message = `${reply.label} was answered with a web page, perhaps a network's sign-in page.`;
    throw new RepositoryError('BAD_RESPONSE', message, { status: reply.status });
  }
  if (!isFields(sent)) return undefined;
  return candidatesIn(reply).find((item) =>
    Object.keys(sent).every((field) => sent[field] === undefined || field in item),
  );
}

function keyInLocation({ status, headers, url }: HttpReply): Key | undefined {
  const collection = `${splitUrl(url)?.path.replace(/\/$/, '')}/`;
  const path = splitUrl(resolveUrl(headers.get('location') ?? '?', url))?.path ?? '';
  const [, segment] = /^([^/]+)\/?$/.exec(path.slice(collection.length)) ?? [];
  return status === 201 && segment && path.startsWith(collection)
    ? asKey(decodeURIComponent(segment))
    : undefined;
}

/** The item that a POST made under another key, when the reply gives only some of its fields, or its Location. */
export function createdItem(reply: HttpReply, sent: unknown, key: Key): Fields | undefined {
  const field = keyFieldOf(sent, key);
  if (field === undefined) return undefined;
  const told = candidatesIn(reply).find((item) => field in item) ?? { [field]: keyInLocation(reply) ?? key };
  return asKey(told[field]) === asKey(key) ? undefined : { ...(sent as Fields), ...told };
}

/** Whether `item` is what we sent, apart from the field that holds its new entity tag, and any it gained as a new one. */
export function differsOnlyInTag(item: unknown, sent: unknown, tag: string, isNew: boolean): boolean {
  if (!isFields(item) || !isFields(sent)) return false;
  return changedFields(item, sent).every(
    (field) => String(item[field]) === tag || (isNew && !(field in sent)),
  );
}
