function encodingOf([first, second]: Uint8Array): string {
  // PowerShell's `>` writes UTF-16. Git reads no rule from such a file, but its author meant them.
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The patterns in a `.gitignore`, however it was saved. */
export function ignoreLines(bytes: Uint8Array | undefined): string[] {
  if (bytes === undefined) return [];
  const lines = new TextDecoder(encodingOf(bytes)).decode(bytes).split(/\r\n|[\r\n]/);
  // One legacy code page cannot be told from another, so its letters match anything and let nothing back in.
  return lines
    .filter((line) => line !== '' && !line.startsWith('#'))
    .filter((line) => !(line.startsWith('!') && line.includes('\uFFFD')))
    .map((line) => line.replace(/\uFFFD+/g, '?*'));
}
