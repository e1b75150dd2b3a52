import type { XmlPosition } from './position.ts';

/** One attribute. Namespace declarations (`xmlns`) are not listed as attributes. */
export interface XmlAttribute {
  /** The name without its prefix. */
  name: string;
  /** The namespace URI; empty for an attribute without a prefix. */
  namespace: string;
  value: string;
}

/** One element, with the position of its opening `<`. */
export interface XmlElement extends XmlPosition {
  /** The name without its prefix. */
  name: string;
  /** The namespace URI, or the empty string. */
  namespace: string;
  attributes: XmlAttribute[];
  children: XmlElement[];
  /** All text and CDATA inside, that of descendants included, in order and never trimmed. */
  text: string;
}

/** The value of an attribute, found by namespace URI so that the document's choice of prefix does not matter. */
export function getAttribute(element: XmlElement, name: string, namespace = ''): string | undefined {
  return element.attributes.find((found) => found.name === name && found.namespace === namespace)?.value;
}
