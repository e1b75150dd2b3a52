import { Action, Category, Extra, Flag } from '../constants.ts';
import { requireText } from '../errors.ts';
import { compact, type ExtraValue, type Intent, type IntentFile } from '../intent.ts';
import { commonMimeType, normalizeType } from '../mime.ts';
import { grantFor, requireContentUri, toFiles } from './files.ts';

/** What the user may pick. */
export interface PickOptions {
  /** MIME types, such as `['image/*', 'application/pdf']`. Default: any. */
  types?: readonly string[];
  multiple?: boolean;
}

/** What the caller of a pick may do besides reading. */
export interface PickResultOptions {
  writable?: boolean;
  /** Offers the caller to keep its access across restarts. */
  persistable?: boolean;
  /** Covers everything below each URI, as the answer to `openTreeIntent` must. */
  prefix?: boolean;
}

function withExtras(intent: Intent, extras: Record<string, ExtraValue | undefined>): Intent {
  const defined = compact(extras);
  return Object.keys(defined).length === 0 ? intent : { ...intent, extras: defined };
}

function startingAt(uri: string | undefined): Record<string, ExtraValue> {
  if (uri === undefined) return {};
  requireContentUri(uri);
  return { [Extra.INITIAL_URI]: { uri } };
}

function request(base: Intent, options: PickOptions, extras: Record<string, ExtraValue> = {}): Intent {
  const types = [...new Set([options.types ?? []].flat().map(normalizeType))];
  return withExtras(
    { ...base, type: commonMimeType(types) },
    {
      [Extra.MIME_TYPES]: types.length > 1 ? types : undefined,
      [Extra.ALLOW_MULTIPLE]: options.multiple || undefined,
      ...extras,
    },
  );
}

/** Asks an app, such as a gallery, for one of its own items. */
export function pickIntent(options: PickOptions = {}): Intent {
  return request({ action: Action.PICK }, options);
}

/** Asks any app for content to read once, such as an attachment. */
export function getContentIntent(options: PickOptions = {}): Intent {
  return request({ action: Action.GET_CONTENT, categories: [Category.OPENABLE] }, options);
}

/** Asks for a document to which access can be kept. `initialUri` is where the picker starts. */
export function openDocumentIntent(options: PickOptions & { initialUri?: string } = {}): Intent {
  const base = { action: Action.OPEN_DOCUMENT, categories: [Category.OPENABLE] };
  return request(base, options, startingAt(options.initialUri));
}

/** Asks where to save a new document, proposing `name`. The type defaults to `application/octet-stream`. */
export function createDocumentIntent(
  name: string,
  options: { type?: string; initialUri?: string } = {},
): Intent {
  requireText('The name', name);
  return request(
    { action: Action.CREATE_DOCUMENT, categories: [Category.OPENABLE] },
    { types: [options.type ?? 'application/octet-stream'] },
    { [Extra.TITLE]: name, ...startingAt(options.initialUri) },
  );
}

/** Asks for a folder and everything in it. */
export function openTreeIntent(options: { initialUri?: string } = {}): Intent {
  return withExtras({ action: Action.OPEN_DOCUMENT_TREE }, startingAt(options.initialUri));
}

/**
 * The answer to any of the pick requests: the chosen files, with a grant for the caller.
 *
 * @throws {IntentError} `FILE_URI_EXPOSED` or `INVALID_INTENT`.
 */
export function pickResult(
  files: string | IntentFile | readonly (string | IntentFile)[],
  options: PickResultOptions = {},
): Intent {
  const list = toFiles(files);
  const { clipData, flags } = grantFor(list, options.writable);
  return {
    // Callers that never look at ClipData still get the first file.
    data: list[0].uri,
    type: commonMimeType(list.map(({ type }) => type)),
    clipData,
    flags:
      flags | (options.persistable ? Flag.GRANT_PERSISTABLE : 0) | (options.prefix ? Flag.GRANT_PREFIX : 0),
  };
}
