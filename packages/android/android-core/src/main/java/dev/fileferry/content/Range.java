package dev.fileferry.content;

import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/** A part of a source, which fails once it has given more than a limit. */
final class Range extends InputStream {
  private final PushbackInputStream input;
  private final FileInputStream seekable;
  private final long maxBytes;
  private long position;
  private long end;
  private long given;
  private boolean endsAtCharacter;

  /** Takes the stream, which is at the source's start. {@code end} is exclusive. */
  Range(InputStream source, boolean canSeek, long end, long maxBytes) {
    input = new PushbackInputStream(source, Text.HEAD_BYTES);
    seekable = canSeek ? (FileInputStream) source : null;
    this.end = end;
    this.maxBytes = maxBytes;
  }

  static BridgeException tooLarge(String size, long maxBytes) {
    return new BridgeException(
        "TOO_LARGE",
        "The content has "
            + size
            + " bytes, and the limit is "
            + maxBytes
            + ". Read it in ranges, or raise maxBytes.");
  }

  /** Up to {@code count} bytes that stay to be read. They may lie past the end of the range. */
  byte[] peek(int count) throws IOException {
    byte[] bytes = new byte[count];
    int length = fill(input, bytes);
    input.unread(bytes, 0, length);
    return Arrays.copyOf(bytes, length);
  }

  /** Goes forward to a position in the source. */
  void moveTo(long start, Call call) throws IOException {
    byte[] buffer = new byte[64 * 1024];
    while (position < start) {
      call.throwIfCancelled();
      int count = input.read(buffer, 0, (int) Math.min(buffer.length, start - position));
      if (count < 0) return;
      position += count;
      // What was peeked at has been read by now, so the stream and its channel agree.
      if (seekable != null && position > Text.HEAD_BYTES && position < start) {
        FileChannel channel = seekable.getChannel();
        channel.position(Math.min(start, channel.size()));
        position = start;
      }
    }
  }

  /** Keeps the UTF-8 characters that begin in the range, so that adjoining ranges add up. */
  void alignToCharacters(Call call) throws IOException {
    for (int skipped = 0; position > 0 && skipped < 3 && isInCharacter(); skipped++)
      moveTo(position + 1, call);
    endsAtCharacter = position < end;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (position == end && endsAtCharacter && isInCharacter()) end++;
    if (position >= end) return -1;
    int count = input.read(buffer, offset, (int) Math.min(length, end - position));
    if (count < 0) return -1;
    position += count;
    given += count;
    if (given > maxBytes) throw tooLarge("at least " + given, maxBytes);
    return count;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /** Reads until the buffer is full or the stream ends, and returns the count. */
  static int fill(InputStream stream, byte[] buffer) throws IOException {
    int length = 0;
    for (int count;
        length < buffer.length
            && (count = stream.read(buffer, length, buffer.length - length)) >= 0; ) {
      length += count;
    }
    return length;
  }

  private boolean isInCharacter() throws IOException {
    byte[] next = peek(1);
    return next.length > 0 && (next[0] & 0xC0) == 0x80;
  }
}
