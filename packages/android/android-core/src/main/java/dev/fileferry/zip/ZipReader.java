package dev.fileferry.zip;

import dev.fileferry.BridgeException;
import dev.fileferry.files.Meter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Reads a ZIP by its central directory. Android's own ZipFile checks no checksum, hides links, and
 * needs a path.
 */
final class ZipReader {
  private static final int LOCAL_HEADER = 0x04034b50;
  private static final int CENTRAL_HEADER = 0x02014b50;
  private static final int END = 0x06054b50;
  private static final int ZIP64_END = 0x06064b50;
  private static final int ZIP64_LOCATOR = 0x07064b50;
  private static final int LOCAL_HEADER_BYTES = 30;
  private static final int END_BYTES = 22;
  private static final int ZIP64_END_BYTES = 56;
  private static final int ZIP64_LOCATOR_BYTES = 20;
  private static final int BUFFER_BYTES = 256 * 1024;

  /** Where the central directory is. */
  private static final class Directory {
    final long disk;
    final long count;
    final long start;
    final long end;

    /** Bytes before the archive proper, such as a self-extractor. */
    final long prefixBytes;

    Directory(long disk, long count, long length, long statedStart, long end) {
      this.disk = disk;
      this.count = count;
      this.end = end;
      start = end - length;
      prefixBytes = start - statedStart;
    }
  }

  private final FileChannel file;
  private final long size;
  private final byte[] stored = new byte[BUFFER_BYTES];
  private final byte[] inflated = new byte[BUFFER_BYTES];

  ZipReader(FileChannel file) throws IOException {
    this.file = file;
    size = file.size();
  }

  /** Every entry, once the archive is known to be within the limits. */
  List<Entry> entries(ExtractOptions options, Meter meter) throws IOException {
    EntryNames names = new EntryNames(options.nameEncoding);
    Directory directory = locate();
    options.checkEntryCount(directory.count);
    List<Entry> entries = new ArrayList<>();
    double bytes = 0;
    for (long at = directory.start; at < directory.end; ) {
      meter.check();
      ByteBuffer fixed = read(at, Entry.FIXED_BYTES);
      int length = Entry.FIXED_BYTES + fixed.getChar(28) + fixed.getChar(30) + fixed.getChar(32);
      if (fixed.getInt(0) != CENTRAL_HEADER || at + length > directory.end)
        throw ZipErrors.corrupt("its list of entries is invalid");
      Entry entry = new Entry(read(at, length), names, directory.prefixBytes);
      entries.add(entry);
      options.checkEntryCount(entries.size());
      bytes += entry.size;
      at += length;
    }
    // Tools from before zip64 let the 16-bit count wrap around.
    if (entries.size() != directory.count && (entries.size() & 0xFFFF) != directory.count) {
      throw ZipErrors.corrupt(
          "it lists " + entries.size() + " entries but should have " + directory.count);
    }
    options.checkExpansion(bytes, size);
    return entries;
  }

  /** Writes an entry's content, never more than its declared size, and checks it. */
  void unpack(Entry entry, OutputStream output, Meter meter) throws IOException {
    String name = ZipErrors.quoted(entry.name);
    ByteBuffer header = read(entry.headerOffset, LOCAL_HEADER_BYTES);
    if (header.getInt(0) != LOCAL_HEADER) throw ZipErrors.corrupt(name + " has no header");
    long at = entry.headerOffset + LOCAL_HEADER_BYTES + header.getChar(26) + header.getChar(28);
    long end = at + entry.compressedSize;
    long bytes = 0;
    CRC32 crc = new CRC32();
    Inflater inflater = new Inflater(true);
    try {
      while (entry.isDeflated ? !inflater.finished() : at < end) {
        byte[] content = entry.isDeflated ? inflated : stored;
        int count = entry.isDeflated ? inflater.inflate(inflated) : 0;
        if (count == 0 && !inflater.finished()) {
          if (at >= end || !inflater.needsInput()) throw ZipErrors.corrupt(name + " ends early");
          int length = (int) Math.min(stored.length, end - at);
          fill(ByteBuffer.wrap(stored, 0, length), at);
          at += length;
          if (entry.isDeflated) inflater.setInput(stored, 0, length);
          else count = length;
        }
        bytes += count;
        if (bytes > entry.size) break;
        crc.update(content, 0, count);
        output.write(content, 0, count);
        meter.add(count);
      }
    } catch (DataFormatException invalid) {
      throw ZipErrors.corrupt(name + " cannot be unpacked");
    } finally {
      inflater.end();
    }
    if (bytes != entry.size)
      throw ZipErrors.corrupt(name + " is not the " + entry.size + " bytes that it should be");
    if ((int) crc.getValue() != entry.crc)
      throw ZipErrors.corrupt("the checksum of " + name + " does not match");
  }

  /** Searches from the end of the file, past any comment. */
  private Directory locate() throws IOException {
    long tailStart = Math.max(0, size - END_BYTES - 0xFFFF);
    ByteBuffer tail = read(tailStart, (int) (size - tailStart));
    boolean startsAsZip = hasSignature(0, LOCAL_HEADER);
    for (int at = tail.limit() - END_BYTES; at >= 0; at--) {
      int recordEnd = at + END_BYTES + tail.getChar(at + 20);
      if (tail.getInt(at) != END || recordEnd > tail.limit()) continue;
      Directory found = readEnd(tailStart + at);
      if (found.disk != 0 && recordEnd == tail.limit()) {
        throw new BridgeException(
            "UNSUPPORTED", "This is one part of a split ZIP. Join the parts first.");
      }
      // A ZIP that seems to start inside another is an entry of an archive that lost its own end.
      if (found.prefixBytes < 0 || (found.prefixBytes > 0 && startsAsZip)) continue;
      if ((found.start == 0 && found.end == 0) || hasSignature(found.start, CENTRAL_HEADER))
        return found;
    }
    if (startsAsZip) throw ZipErrors.corrupt("the list of entries at its end is missing");
    throw new BridgeException(
        "WRONG_FORMAT", "This is not a ZIP archive. Check what the file really holds.");
  }

  /** Reads the end record at {@code position}, or the zip64 one before it. */
  private Directory readEnd(long position) throws IOException {
    long locator = position - ZIP64_LOCATOR_BYTES;
    if (hasSignature(locator, ZIP64_LOCATOR)) {
      for (long at : new long[] {locator - ZIP64_END_BYTES, read(locator + 8, 8).getLong(0)}) {
        if (!hasSignature(at, ZIP64_END)) continue;
        ByteBuffer end = read(at, ZIP64_END_BYTES);
        return new Directory(end.getInt(16), end.getLong(32), end.getLong(40), end.getLong(48), at);
      }
    }
    ByteBuffer end = read(position, END_BYTES);
    long length = end.getInt(12) & 0xFFFFFFFFL;
    long start = end.getInt(16) & 0xFFFFFFFFL;
    return new Directory(end.getChar(4), end.getChar(10), length, start, position);
  }

  private boolean hasSignature(long at, int signature) throws IOException {
    return at >= 0 && at <= size - 4 && read(at, 4).getInt(0) == signature;
  }

  private ByteBuffer read(long at, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    fill(buffer, at);
    return buffer;
  }

  private void fill(ByteBuffer buffer, long at) throws IOException {
    while (buffer.hasRemaining()) {
      if (at > size || file.read(buffer, at + buffer.position()) < 0)
        throw ZipErrors.corrupt("it points past its own end");
    }
  }
}
