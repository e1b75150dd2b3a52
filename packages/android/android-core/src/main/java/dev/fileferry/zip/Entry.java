package dev.fileferry.zip;

import dev.fileferry.BridgeException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.HashMap;
import java.util.Map;

/** What the central directory says about one entry. */
final class Entry {
  static final int FIXED_BYTES = 46;

  private static final long OVERFLOWED = 0xFFFFFFFFL;
  private static final int UNIX_HOST = 3;
  private static final int EXTRA_ZIP64 = 0x0001;
  private static final int EXTRA_UNIX_TIME = 0x5455;
  private static final int EXTRA_OLD_UNIX = 0x5855;
  private static final int EXTRA_UNICODE_PATH = 0x7075;

  final String name;
  final boolean isFolder;
  final boolean isLink;
  final boolean isExecutable;
  final boolean isDeflated;
  final int crc;
  final long size;
  final long compressedSize;
  final long headerOffset;
  final long modified;
  private final int flags;
  private final int method;

  /** From a whole record. The archive's offsets leave out {@code prefixBytes}. */
  Entry(ByteBuffer record, EntryNames names, long prefixBytes) {
    int nameEnd = FIXED_BYTES + record.getChar(28);
    Map<Integer, ByteBuffer> extras = extras(record, nameEnd, nameEnd + record.getChar(30));
    flags = record.getChar(8);
    method = record.getChar(10);
    name =
        names.decode(
            Arrays.copyOfRange(record.array(), FIXED_BYTES, nameEnd),
            (flags & 0x800) != 0,
            extras.get(EXTRA_UNICODE_PATH));
    int mode = record.get(5) == UNIX_HOST ? record.getChar(40) : 0;
    isFolder = name.endsWith("/") || name.endsWith("\\") || (mode & 0170000) == 0040000;
    isLink = !isFolder && (mode & 0170000) == 0120000;
    isExecutable = (mode & 0100) != 0;
    crc = record.getInt(16);
    // The zip64 field holds the values that overflowed, in this order.
    size = widen(record.getInt(24), extras.get(EXTRA_ZIP64));
    compressedSize = widen(record.getInt(20), extras.get(EXTRA_ZIP64));
    headerOffset = widen(record.getInt(42), extras.get(EXTRA_ZIP64)) + prefixBytes;
    isDeflated = method == 8 && compressedSize > 0;
    modified = modified(record.getInt(12), extras);
  }

  void requireReadable() {
    if ((flags & 1) != 0) {
      throw new BridgeException(
          "UNSUPPORTED",
          ZipErrors.quoted(name) + " is encrypted. Open it with a tool that takes a password.");
    }
    if (method != 0 && method != 8) {
      throw new BridgeException(
          "UNSUPPORTED",
          ZipErrors.quoted(name)
              + " uses compression method "
              + method
              + ". Repack it as stored or deflate.");
    }
  }

  private static Map<Integer, ByteBuffer> extras(ByteBuffer record, int start, int end) {
    Map<Integer, ByteBuffer> fields = new HashMap<>();
    for (int at = start; at + 4 <= end; at += 4 + record.getChar(at + 2)) {
      int fieldEnd = Math.min(end, at + 4 + record.getChar(at + 2));
      byte[] field = Arrays.copyOfRange(record.array(), at + 4, fieldEnd);
      fields.put((int) record.getChar(at), ByteBuffer.wrap(field).order(ByteOrder.LITTLE_ENDIAN));
    }
    return fields;
  }

  private static long widen(int narrow, ByteBuffer zip64) {
    long value = narrow & OVERFLOWED;
    if (value != OVERFLOWED || zip64 == null) return value;
    if (zip64.remaining() < 8) throw ZipErrors.corrupt("a zip64 size is missing");
    long wide = zip64.getLong();
    // Beyond any limit and any file, yet safe to add to.
    return wide < 0 || wide > 1L << 60 ? 1L << 60 : wide;
  }

  private static long modified(int dos, Map<Integer, ByteBuffer> extras) {
    int year = 1980 + (dos >>> 25);
    ByteBuffer exact = extras.get(EXTRA_UNIX_TIME);
    ByteBuffer old = extras.get(EXTRA_OLD_UNIX);
    boolean hasExact = exact != null && exact.remaining() >= 5 && (exact.get(0) & 1) != 0;
    if (hasExact || (old != null && old.remaining() >= 8)) {
      int seconds = hasExact ? exact.getInt(1) : old.getInt(4);
      // The top bit means before 1970 or after 2038, and only the DOS time tells which.
      return (year < 2038 ? seconds : seconds & OVERFLOWED) * 1000L;
    }
    int month = (dos >> 21 & 15) - 1;
    return new GregorianCalendar(
            year, month, dos >> 16 & 31, dos >> 11 & 31, dos >> 5 & 63, (dos & 31) * 2)
        .getTimeInMillis();
  }
}
