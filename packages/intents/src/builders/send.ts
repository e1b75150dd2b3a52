import { Action, Extra } from '../constants.ts';
import { requireText } from '../errors.ts';
import { compact, type ExtraValue, type Intent, type IntentFile } from '../intent.ts';
import { commonMimeType } from '../mime.ts';
import { grantFor, toFiles } from './files.ts';

/** What may go along with shared text or files. Mail apps use the addresses; others ignore them. */
export interface MessageFields {
  subject?: string;
  /** The text again, as HTML. */
  html?: string;
  /** Shown in the preview of the share sheet. */
  title?: string;
  to?: string[];
  cc?: string[];
  bcc?: string[];
}

/** Mail apps read only a list, and drop a lone address in silence. */
function addresses(list: readonly string[] | undefined): string[] | undefined {
  return list ? [list].flat() : undefined;
}

function messageExtras(text: string | undefined, fields: MessageFields): Record<string, ExtraValue> {
  return compact({
    [Extra.TEXT]: text,
    [Extra.HTML_TEXT]: fields.html,
    [Extra.SUBJECT]: fields.subject,
    [Extra.TITLE]: fields.title,
    [Extra.EMAIL]: addresses(fields.to),
    [Extra.CC]: addresses(fields.cc),
    [Extra.BCC]: addresses(fields.bcc),
  });
}

/** Shares text or a link. */
export function sendTextIntent(text: string, options: MessageFields = {}): Intent {
  requireText('The text', text);
  return { action: Action.SEND, type: 'text/plain', extras: messageExtras(text, options) };
}

/**
 * Shares one file (`SEND`) or many (`SEND_MULTIPLE`) under the narrowest type that covers them all.
 * The receiver may read them, and with `writable` change them.
 *
 * @throws {IntentError} `FILE_URI_EXPOSED` or `INVALID_INTENT`.
 */
export function sendFilesIntent(
  files: string | IntentFile | readonly (string | IntentFile)[],
  options: MessageFields & { text?: string; writable?: boolean } = {},
): Intent {
  const list = toFiles(files);
  const isSingle = list.length === 1;
  return {
    action: isSingle ? Action.SEND : Action.SEND_MULTIPLE,
    type: commonMimeType(list.map(({ type }) => type)),
    extras: {
      ...messageExtras(options.text, options),
      [Extra.STREAM]: isSingle ? { uri: list[0].uri } : list.map(({ uri }) => ({ uri })),
    },
    ...grantFor(list, options.writable),
  };
}
