/** A place in a document. Both numbers start at 1; a column counts UTF-16 code units, as editors do. */
export interface XmlPosition {
  line: number;
  column: number;
}

/** Turns offsets into positions in one pass over `text`, so offsets must not decrease. */
export function createLocator(text: string): (offset: number) => XmlPosition {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    while (lineEnd !== -1 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
    }
    return { line, column: Math.max(offset - lineStart, 0) + 1 };
  };
}

/** CRLF and a lone CR both mean LF in XML. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
