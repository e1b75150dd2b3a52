import {
  createDocumentIntent,
  type Intent,
  openDocumentIntent,
  openTreeIntent,
  type PickOptions,
  readPickResult,
} from '@fileferry/intents';
import type { Channel } from '../channel.ts';
import { checkingArguments } from '../errors.ts';
import type { ContentFile } from '../files/location.ts';
import { acceptedUri, describeForeign } from '../sharing/foreign-files.ts';
import { type Outcome, type RequestOptions, request } from './request.ts';

/** Options of every document picker. */
export interface PickerOptions extends RequestOptions {
  /** A document or folder to start at. */
  initialUri?: string;
}

/** The Storage Access Framework. Access lasts until the device restarts, or for good with `takePersistedGrant`. */
export interface DocumentsApi {
  /** Lets the user pick documents. Empty if they back out. */
  openDocuments(options?: PickerOptions & PickOptions): Promise<ContentFile[]>;
  /** Lets the user place a new, empty document, to `copy` into. Undefined if they back out. */
  createDocument(name: string, options?: PickerOptions & { type?: string }): Promise<ContentFile | undefined>;
  /** Lets the user pick a folder. Undefined if they back out. */
  openTree(options?: PickerOptions): Promise<ContentFile | undefined>;
  /** What is directly in an opened tree, or in one of its folders. */
  listTree(folder: string): Promise<ContentFile[]>;
  /** Adds an empty document to an opened tree, or to one of its folders, and returns its URI. */
  createInTree(folder: string, name: string, options?: { type?: string }): Promise<string>;
}

/** The documents in a picker's answer. The document picker takes no limit, so one is applied here. */
export async function pickedDocuments(
  channel: Channel,
  outcome: Outcome,
  limit?: number,
): Promise<ContentFile[]> {
  const documents: ContentFile[] = [];
  for (const file of outcome.answered ? readPickResult(outcome.intent).slice(0, limit) : []) {
    const uri = acceptedUri(outcome, file.uri);
    // A document that is not synced yet may have no details. It was picked all the same.
    documents.push(await describeForeign(channel, outcome, file).catch(() => ({ uri })));
  }
  return documents;
}

/** The document methods over a channel. */
export function createDocumentsApi(channel: Channel): DocumentsApi {
  async function pick(
    name: 'openDocuments' | 'createDocument' | 'openTree',
    build: () => Intent,
    options: RequestOptions,
  ): Promise<ContentFile[]> {
    return pickedDocuments(
      channel,
      await request(channel, checkingArguments(build), { request: name }, options),
    );
  }

  return {
    openDocuments: (options = {}) => pick('openDocuments', () => openDocumentIntent(options), options),
    createDocument: async (name, options = {}) =>
      (await pick('createDocument', () => createDocumentIntent(name, options), options))[0],
    openTree: async (options = {}) => (await pick('openTree', () => openTreeIntent(options), options))[0],
    listTree: (folder) => channel.call('tree.list', { folder }),
    createInTree: (folder, name, options) =>
      channel.call('tree.create', { folder, name, type: options?.type }),
  };
}
