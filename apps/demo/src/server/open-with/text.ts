const BYTES_PER_LINE = 16;

function encodingByMark([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** Decodes UTF-8, UTF-16 with a byte order mark, or else Windows-1252. `isCut` allows half a last character. */
export function decodeText(bytes: Uint8Array, isCut: boolean): string {
  const encoding = encodingByMark(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes, { stream: isCut });
  } catch {
    // Without `stream`, some versions of Node read this encoding as Latin-1 and lose the euro sign and quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** Bytes as lines of offset, hexadecimal and ASCII. */
export function hexDump(bytes: Uint8Array): string {
  const lines: string[] = [];
  for (let offset = 0; offset < bytes.length; offset += BYTES_PER_LINE) {
    const line = Buffer.from(bytes.subarray(offset, offset + BYTES_PER_LINE));
    const hex = line.toString('hex').replace(/../g, '$& ');
    const ascii = line.toString('latin1').replace(/[^ -~]/g, '.');
    lines.push(`${offset.toString(16).padStart(4, '0')}  ${hex.padEnd(BYTES_PER_LINE * 3)} ${ascii}`);
  }
  return lines.join('\n');
}
