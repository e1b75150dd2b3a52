/** The entries of a Java properties file. A name ends at `=`, `:` or a space, and a backslash continues a line. */
export function parseProperties(text: string): Map<string, string> {
  const lines = text.replace(/^[ \t]*[#!].*/gm, '').replace(/(\\\\)|\\\n[ \t]*/g, '$1');
  const entries = lines.matchAll(/^[ \t]*([\w.-]+)[ \t]*[=: \t](.*)/gm);
  return new Map(Array.from(entries, ([, name = '', value = '']) => [name, value.trim()]));
}
