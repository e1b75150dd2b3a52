export { getAttribute, type XmlAttribute, type XmlElement } from './element.ts';
export { XmlError, type XmlErrorCode } from './errors.ts';
export { type ParseXmlOptions, parseXml } from './parse.ts';
export type { XmlPosition } from './position.ts';
