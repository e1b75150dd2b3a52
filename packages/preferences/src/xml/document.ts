import { type ParseXmlOptions, parseXml, type XmlElement, XmlError } from '@fileferry/xml';
import { PreferencesError, type PreferencesErrorCode } from '../errors.ts';
import { checkArgument, type Expectation } from '../model/options.ts';

const CONTENTS: Expectation = {
  description: 'the contents of its file, as a Uint8Array or a string',
  accepts: (input) => typeof input === 'string' || ArrayBuffer.isView(input),
};

/** Parses a document whose root must be `rootName`, if one is given, and reports any fault under `code`. */
export function readDocument(
  input: Uint8Array | string,
  rootName: string | undefined,
  code: PreferencesErrorCode,
  options?: ParseXmlOptions,
): XmlElement {
  checkArgument('An XML document', input, CONTENTS);
  let root: XmlElement;
  try {
    root = parseXml(input, options);
  } catch (cause) {
    if (!(cause instanceof XmlError)) throw cause;
    throw new PreferencesError(cause.code === 'TOO_LARGE' ? 'TOO_LARGE' : code, `${cause.message}.`, {
      cause,
    });
  }
  if (!rootName || root.name === rootName || root.name.endsWith(`.${rootName}`)) return root;
  throw elementError(code, root, `The root element must be <${rootName}>, not <${root.name}>`);
}

/** An error that says where in the document its cause stands. */
export function elementError(
  code: PreferencesErrorCode,
  { line, column }: XmlElement,
  problem: string,
  key?: string,
): PreferencesError {
  return new PreferencesError(code, `${problem} (line ${line}, column ${column}).`, { key });
}
