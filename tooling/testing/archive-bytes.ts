import { crc32, deflateRawSync } from 'node:zlib';

/** An entry of a test archive. Nothing about it is checked, so it can be as wrong as a test needs. */
export interface SampleEntry {
  /** A folder's ends in `/`. */
  name: string;
  text?: string;
  mode?: number;
  linkTo?: string;
  /** Tar only: the header's type, such as `1` for a hard link. */
  type?: string;
}

/** When every sample entry was last changed. */
export const SAMPLE_TIME: Date = new Date('2020-01-02T03:04:05Z');

const SECONDS = SAMPLE_TIME.getTime() / 1000;

function modeOf({ name, mode, linkTo }: SampleEntry): number {
  if (linkTo !== undefined) return 0o120777;
  return name.endsWith('/') ? 0o040000 | (mode ?? 0o755) : 0o100000 | (mode ?? 0o644);
}

function littleEndian(...fields: [bytes: number, value: number][]): Buffer {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const field = Buffer.alloc(bytes);
      field.writeUIntLE(value, 0, bytes);
      return field;
    }),
  );
}

/** A ZIP as Unix tools write it. */
export function zipBytes(entries: SampleEntry[]): Buffer {
  const [locals, centrals]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const [name, data] = [Buffer.from(entry.name), Buffer.from(entry.linkTo ?? entry.text ?? '')];
    const packed = entry.text ? deflateRawSync(data) : data;
    const time = littleEndian([2, 0x5455], [2, 5], [1, 1], [4, SECONDS]);
    const shared = Buffer.concat([
      littleEndian([2, 20], [2, 0x800], [2, entry.text ? 8 : 0], [4, 0x50220000], [4, crc32(data)]),
      littleEndian([4, packed.length], [4, data.length], [2, name.length], [2, time.length]),
    ]);
    const local = Buffer.concat([littleEndian([4, 0x04034b50]), shared, name, time, packed]);
    const place = littleEndian([6, 0], [2, 0], [2, modeOf(entry)], [4, offset]);
    locals.push(local);
    centrals.push(littleEndian([4, 0x02014b50], [2, 0x031e]), shared, place, name, time);
    offset += local.length;
  }
  const [list, count] = [Buffer.concat(centrals), entries.length];
  const end = littleEndian(
    [4, 0x06054b50],
    [4, 0],
    [2, count],
    [2, count],
    [4, list.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...locals, list, end]);
}

function tarRecord(entry: SampleEntry): Buffer {
  const {
    name,
    linkTo,
    text = '',
    type = linkTo !== undefined ? '2' : name.endsWith('/') ? '5' : '0',
  } = entry;
  const size = Buffer.byteLength(text);
  const record = Buffer.alloc(512 + Math.ceil(size / 512) * 512);
  const octal = (value: number, at: number, digits: number): number =>
    record.write(value.toString(8).padStart(digits, '0'), at);
  record.write(name, 0, 100);
  octal(modeOf(entry) & 0o7777, 100, 7);
  octal(size, 124, 11);
  octal(SECONDS, 136, 11);
  record.write(`        ${type}`, 148);
  record.write(linkTo ?? '', 157, 100);
  record.write('ustar  ', 257);
  const sum = record.reduce((total, byte) => total + byte, 0);
  record.write('\0', 148 + octal(sum, 148, 6));
  record.write(text, 512);
  if (Buffer.byteLength(name) <= 100) return record;
  return Buffer.concat([tarRecord({ name: '././@LongLink', type: 'L', text: `${name}\0` }), record]);
}

/** A plain tar as GNU tar writes it. */
export function tarBytes(entries: SampleEntry[]): Buffer {
  return Buffer.concat([...entries.map(tarRecord), Buffer.alloc(1024)]);
}
