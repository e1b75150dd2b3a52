import { SaxesParser, type SaxesTagNS } from 'saxes';
import type { XmlAttribute, XmlElement } from './element.ts';
import { expandEntities } from './entities.ts';
import { XmlError } from './errors.ts';
import { createLocator, type XmlPosition } from './position.ts';
import { defineForbiddenReferences, findBareAmpersand } from './references.ts';
import { explainSyntaxError } from './syntax-errors.ts';

const XMLNS = 'http://www.w3.org/2000/xmlns/';

/** Parses text whose line ends are all LF into its root element. */
export function buildTree(source: string, maxDepth: number): XmlElement {
  const parser = new SaxesParser({ xmlns: true, position: false });
  const { text, toSource } = expandEntities(source);
  const locateInSource = createLocator(source);
  const locate = (offset: number): XmlPosition => locateInSource(toSource(offset));
  const open: XmlElement[] = [];
  let lastClosed: XmlElement | undefined;
  let lastTagStart = 0;

  const addText = (more: string): void => {
    const element = open[open.length - 1];
    if (element) element.text += more;
  };

  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', (tag) => {
    // No "<" can stand inside a start tag, so the last one is where it began.
    lastTagStart = text.lastIndexOf('<', parser.position - 1);
    const { line, column } = locate(lastTagStart);
    if (open.length >= maxDepth) {
      const message = `Elements nest more than ${maxDepth} deep. Raise maxDepth if you trust the document`;
      throw new XmlError('TOO_DEEP', message, { line, column });
    }
    const element: XmlElement = {
      name: tag.local,
      namespace: tag.uri,
      attributes: attributesOf(tag),
      children: [],
      text: '',
      line,
      column,
    };
    open[open.length - 1]?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    lastClosed = open.pop();
    if (lastClosed) addText(lastClosed.text);
  });
  // An error handler would do, but the parser captures a stack for each call, also for faults that we allow.
  parser.fail = (fault) => {
    const offset = Math.min(parser.position, text.length) - 1;
    if (fault === 'disallowed character.' && isWrittenRawByAndroid(text.charCodeAt(offset))) return parser;
    // After a bare "&" the parser reads on to the next ";", and so complains far from the cause.
    const ampersand = findBareAmpersand(text, lastTagStart, offset);
    if (ampersand !== undefined) {
      throw new XmlError('MALFORMED', explainSyntaxError('an "&" starts no entity'), locate(ampersand));
    }
    const unclosed = fault === 'unexpected close tag.' ? lastClosed : undefined;
    const complaint = unclosed
      ? `the end tag does not match <${unclosed.name}> of line ${unclosed.line}`
      : fault;
    throw new XmlError('MALFORMED', explainSyntaxError(complaint), locate(offset));
  };

  parser.write(defineForbiddenReferences(text, parser.ENTITIES)).close();
  // The parser has refused any document without a root, and the root closes last.
  return lastClosed as XmlElement;
}

function attributesOf(tag: SaxesTagNS): XmlAttribute[] {
  const attributes: XmlAttribute[] = [];
  for (const { local, uri, value } of Object.values(tag.attributes)) {
    if (uri !== XMLNS) attributes.push({ name: local, namespace: uri, value });
  }
  return attributes;
}

/** Android reads these although XML forbids them. A raw NUL is left out, because it is a sign of damage. */
function isWrittenRawByAndroid(code: number): boolean {
  return (code > 0 && code < 0x20) || code === 0xfffe || code === 0xffff;
}
