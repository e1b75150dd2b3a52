import { parseXml, type XmlElement } from '@fileferry/xml';

/** The most that the outline reads of a file. */
export const MAX_XML_BYTES = 256 * 1024;

function linesOf({ name, attributes, children, text }: XmlElement, indent: string): string[] {
  const details = attributes.map((attribute) => `${attribute.name}=${JSON.stringify(attribute.value)}`);
  if (children.length === 0 && text.trim()) details.push(JSON.stringify(text.trim()));
  return [
    [indent + name, ...details].join(' '),
    ...children.flatMap((child) => linesOf(child, `${indent}  `)),
  ];
}

/** A document's elements, one a line. A fault in the document is thrown with its line and column. */
export function outlineXml(bytes: Uint8Array): string {
  return linesOf(parseXml(bytes, { maxBytes: MAX_XML_BYTES }), '').join('\n');
}
