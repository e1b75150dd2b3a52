import type { XmlPosition } from './position.ts';

/** Why a document was refused. */
export type XmlErrorCode = 'INVALID_INPUT' | 'MALFORMED' | 'ENCODING' | 'TOO_LARGE' | 'TOO_DEEP';

/** A document that cannot be read. The message ends with the line and column, where there is one. */
export class XmlError extends Error {
  override readonly name = 'XmlError';
  readonly code: XmlErrorCode;
  readonly line: number | undefined;
  readonly column: number | undefined;

  constructor(code: XmlErrorCode, message: string, options: ErrorOptions & Partial<XmlPosition> = {}) {
    const { line, column } = options;
    super(line === undefined ? message : `${message} (line ${line}, column ${column})`, options);
    this.code = code;
    this.line = line;
    this.column = column;
  }
}
