import type { GatewayRequest } from '../visit.ts';
import { cannotStore } from './refused.ts';

const MAX_METADATA_LENGTH = 4096;
const PAIR = /^([^\s,]+)(?: ([\w+/-]*={0,2}))?$/;

/** The pairs of an `Upload-Metadata` header, with their values as text. */
export function parseMetadata(header: string): Map<string, string> {
  if (header.length > MAX_METADATA_LENGTH) {
    throw cannotStore(`Upload-Metadata is over ${MAX_METADATA_LENGTH} characters.`);
  }
  const pairs = new Map<string, string>();
  for (const pair of header.split(',').map((text) => text.trim())) {
    if (pair === '') continue;
    const [, key, value = ''] = PAIR.exec(pair) ?? [];
    if (key === undefined || pairs.has(key)) {
      throw cannotStore('Upload-Metadata must be distinct keys, each with a space and a value in Base64.');
    }
    pairs.set(key, Buffer.from(value, 'base64').toString());
  }
  return pairs;
}

/** A header that must be a number of bytes. */
export function byteCount(request: GatewayRequest, name: string): number {
  const value = request.header(name.toLowerCase()) ?? '';
  if (/^\d{1,15}$/.test(value)) return Number(value);
  throw cannotStore(`Give ${name}, as a whole number of bytes.`);
}

/** Whether the body is bytes of an upload. */
export function bringsBytes(request: GatewayRequest): boolean {
  return /^application\/offset\+octet-stream\s*(;|$)/i.test(request.header('content-type') ?? '');
}
