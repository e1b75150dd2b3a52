import { blankDeclaration } from './declaration.ts';
import { decodeXml } from './decode.ts';
import type { XmlElement } from './element.ts';
import { XmlError } from './errors.ts';
import { normalizeLineEnds } from './position.ts';
import { buildTree } from './tree.ts';

/** Limits on a document. */
export interface ParseXmlOptions {
  /** The largest input, in bytes (for a string, in UTF-16 code units). Default: 16 MiB. */
  maxBytes?: number;
  /** How deep elements may nest. Default: 256. */
  maxDepth?: number;
}

/**
 * Reads a document and returns its root element. Pass the file's bytes where you have them, so that its
 * encoding is honoured. Nothing is fetched.
 *
 * @throws {XmlError}
 */
export function parseXml(input: Uint8Array | string, options: ParseXmlOptions = {}): XmlElement {
  requireContent(input);
  const { maxBytes = 16 * 1024 * 1024, maxDepth = 256 } = options;
  if (input.length > maxBytes) {
    throw new XmlError(
      'TOO_LARGE',
      `The document has ${input.length} bytes, over the limit of ${maxBytes}. Raise maxBytes if you trust it`,
    );
  }
  const text = (typeof input === 'string' ? input : decodeXml(input)).replace(/^\uFEFF+/, '');
  return buildTree(blankDeclaration(normalizeLineEnds(text)), maxDepth);
}

/** Names the usual slips: a file's name, a promise or an `ArrayBuffer` in place of its content. */
function requireContent(input: unknown): void {
  if (ArrayBuffer.isView(input) && 'length' in input) return;
  const isText = typeof input === 'string';
  if (isText && !/^[^<\n]{1,1000}\.xml$/i.test(input)) return;
  const given = isText ? 'a file name' : Object.prototype.toString.call(input).slice('[object '.length, -1);
  throw new XmlError(
    'INVALID_INPUT',
    `Pass the content of the file, as a Uint8Array or a string, not ${given}`,
  );
}
