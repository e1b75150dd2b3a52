import { corrupt } from '../errors.ts';

const RECORD_START = /^(\d+) ([^=]*)=/;

/**
 * The values of a pax header, by keyword. Records are told apart by their stated lengths: the library goes by line
 * breaks, which a name or an extended attribute may hold.
 */
export function paxRecords(bytes: Buffer): Map<string, Buffer> {
  const text = bytes.toString('latin1');
  const records = new Map<string, Buffer>();
  for (let at = 0; at < text.length && text[at] !== '\0'; ) {
    const [start = '', length, keyword = ''] = RECORD_START.exec(text.slice(at)) ?? [];
    const last = at + Number(length) - 1;
    if (text[last] !== '\n' || last < at + start.length) throw corrupt('an extended header is invalid');
    const value = bytes.subarray(at + start.length, last);
    // An empty value takes the keyword back.
    if (value.length > 0) records.set(keyword, value);
    else records.delete(keyword);
    at = last + 1;
  }
  return records;
}
