import { requireText, wrongKind } from '../validate.ts';

/** One thing to send: the path of a file or folder, the same under another name, data in memory, or a message. */
export type SendItem =
  | string
  | { readonly path: string; readonly name?: string | undefined; readonly type?: string | undefined }
  | { readonly name: string; readonly data: string | Uint8Array | Blob; readonly type?: string | undefined }
  | { readonly text: string };

const ITEM_FORMS = 'a path, { path }, { name, data } or { text }';

function isData(data: unknown): boolean {
  return (
    typeof data === 'string' ||
    data instanceof Blob ||
    data instanceof ArrayBuffer ||
    ArrayBuffer.isView(data)
  );
}

/** An item in its object form, checked: `Blob` turns whatever it does not know into "[object Object]". */
export function toItem(given: SendItem): Exclude<SendItem, string> {
  const item = typeof given === 'string' ? { path: given } : given;
  // A blob has a method named `text`, but is no message.
  if (typeof item !== 'object' || !item || item instanceof Blob) throw wrongKind('An item', ITEM_FORMS, item);
  if ('path' in item) {
    requireText('A path', item.path);
    if (item.name !== undefined) requireText(`The name for ${item.path}`, item.name);
  } else if ('data' in item) {
    requireText('The name that goes with data', item.name);
    if (!isData(item.data))
      throw wrongKind(`The data of ${item.name}`, 'a string, bytes or a Blob', item.data);
  } else if ('text' in item) {
    requireText('The text of a message', item.text);
  } else {
    throw wrongKind('An item', ITEM_FORMS, item);
  }
  return item;
}
