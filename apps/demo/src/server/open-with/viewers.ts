import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { openZip } from '@fileferry/archive';
import { type OpenFile, readChunks } from '@fileferry/provider';
import type { ViewerInfo } from '../../core/state.ts';
import { fileResponse } from '../http/file-response.ts';
import { decodeText, hexDump } from './text.ts';
import { MAX_XML_BYTES, outlineXml } from './xml-outline.ts';

/** A small app within the hub. It sees only the file that it was sent. */
export interface Viewer extends ViewerInfo {
  /** The MIME types of its intent filter. */
  types: string[];
  /** Answers the page's request, and closes the file. */
  respond(file: OpenFile, request: Request): Promise<Response>;
}

const MAX_TEXT_BYTES = 256 * 1024;
const MAX_ZIP_LINES = 2000;
const DUMP_BYTES = 256;

function readPart(file: OpenFile, start: number, length: number): Promise<Uint8Array> {
  return buffer(readChunks(file, start, Math.min(start + length, file.info.size)));
}

function showingText(
  describe: (file: OpenFile, signal: AbortSignal) => Promise<string>,
): Pick<Viewer, 'shows' | 'respond'> {
  return {
    shows: 'text',
    respond: async (file, { signal }) =>
      new Response(await describe(file, signal).finally(() => file.close())),
  };
}

async function readText(file: OpenFile): Promise<string> {
  const isCut = file.info.size > MAX_TEXT_BYTES;
  const text = decodeText(await readPart(file, 0, MAX_TEXT_BYTES), isCut);
  return isCut ? `${text}\n\n… Only the first ${MAX_TEXT_BYTES / 1024} KiB are shown.` : text;
}

async function listZip(file: OpenFile): Promise<string> {
  const { entries } = await openZip({
    size: file.info.size,
    read: (at, length) => readPart(file, at, length),
  });
  const lines = entries.slice(0, MAX_ZIP_LINES).map(({ name, size }) => `${`${size}`.padStart(12)}  ${name}`);
  if (entries.length > lines.length) lines.push(`… and ${entries.length - lines.length} more.`);
  return [`${'Bytes'.padStart(12)}  Name`, ...lines].join('\n');
}

async function inspect(file: OpenFile, signal: AbortSignal): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of readChunks(file)) {
    signal.throwIfAborted();
    hash.update(chunk);
  }
  return `SHA-256\n${hash.digest('hex')}\n\n${hexDump(await readPart(file, 0, DUMP_BYTES))}`;
}

/** The viewers that come with the hub. Add one here and it appears under "Open with". */
export const VIEWERS: readonly Viewer[] = [
  { id: 'pictures', label: 'Picture viewer', types: ['image/*'], shows: 'image', respond: fileResponse },
  {
    id: 'player',
    label: 'Media player',
    types: ['audio/*', 'video/*'],
    shows: 'media',
    respond: fileResponse,
  },
  {
    id: 'reader',
    label: 'Text reader',
    types: ['text/*', 'application/json', 'application/xml', 'image/svg+xml'],
    ...showingText(readText),
  },
  {
    id: 'xml',
    label: 'XML outline',
    types: ['application/xml', 'text/xml'],
    // One byte too many lets the parser refuse a large file by its size.
    ...showingText(async (file) => outlineXml(await readPart(file, 0, MAX_XML_BYTES + 1))),
  },
  { id: 'zip', label: 'ZIP browser', types: ['application/zip'], ...showingText(listZip) },
  { id: 'inspector', label: 'Inspector', types: ['*/*'], ...showingText(inspect) },
];
