/** The four bytes that start each kind of record, read as a little-endian number. */
export const SIGNATURE = {
  localHeader: 0x04034b50,
  dataDescriptor: 0x08074b50,
  centralHeader: 0x02014b50,
  end: 0x06054b50,
  zip64End: 0x06064b50,
  zip64Locator: 0x07064b50,
} as const;

/** The size of each record before its variable parts. */
export const FIXED_BYTES = {
  localHeader: 30,
  centralHeader: 46,
  end: 22,
  zip64End: 56,
  zip64Locator: 20,
} as const;

/** Bits of an entry's general-purpose flags. */
export const FLAG = { encrypted: 0x1, dataDescriptor: 0x8, utf8: 0x800 } as const;

/** Compression methods. */
export const METHOD = { stored: 0, deflate: 8, deflate64: 9, bzip2: 12 } as const;

/** Identifiers of extra fields. */
export const EXTRA = { zip64: 0x0001, unixTime: 0x5455, oldUnix: 0x5855, unicodePath: 0x7075 } as const;

/** File types in a Unix mode. */
export const UNIX_TYPE = { mask: 0o170000, file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;

/** Bits of the MS-DOS attributes. */
export const DOS_ATTRIBUTE = { readOnly: 0x1, directory: 0x10 } as const;

/** The "made by" system whose attributes hold a Unix mode. */
export const UNIX_HOST = 3;

/** A 16-bit field with this value stands for a wider one elsewhere. */
export const MAX_16 = 0xffff;

/** A 32-bit field with this value stands for a wider one elsewhere. */
export const MAX_32 = 0xffffffff;

/** Packs a time as MS-DOS did: local, in two-second steps, from 1980 to 2107. */
export function toDosTime(time: Date): number {
  const year = time.getFullYear();
  if (year < 1980 || year > 2107) return toDosTime(new Date(year < 1980 ? 1980 : 2107, 0, 1));
  const day = ((year - 1980) << 9) | ((time.getMonth() + 1) << 5) | time.getDate();
  return day * 0x10000 + ((time.getHours() << 11) | (time.getMinutes() << 5) | (time.getSeconds() >> 1));
}

/** Unpacks an MS-DOS time. */
export function fromDosTime(packed: number): Date {
  const bits = (shift: number, width: number): number => (packed >>> shift) & ((1 << width) - 1);
  return new Date(1980 + bits(25, 7), bits(21, 4) - 1, bits(16, 5), bits(11, 5), bits(5, 6), bits(0, 5) * 2);
}
