package dev.fileferry.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fileferry.BridgeException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Turns bytes into text and back, and refuses to guess or to drop a character. */
final class Text {
  /** How much of a file's start {@link #Text} needs. */
  static final int HEAD_BYTES = 64;

  /** UTF-32 comes first, as its little-endian mark begins like that of UTF-16. */
  private static final String[] MARKED = {"UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE"};

  final Charset charset;

  /** The length of the byte order mark, which is no part of the text. */
  final int markBytes;

  private Text(Charset charset, int markBytes) {
    this.charset = charset;
    this.markBytes = markBytes;
  }

  /** A byte order mark decides; then the caller's encoding, which may be null. */
  static Text detect(byte[] head, String encoding) {
    Charset asked = charset(encoding);
    for (String name : MARKED) {
      byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
      if (head.length >= mark.length && Arrays.equals(mark, Arrays.copyOf(head, mark.length)))
        return new Text(Charset.forName(name), mark.length);
    }
    // Latin text in UTF-16 would pass for UTF-8 with a NUL beside every letter.
    if (encoding == null && isHighByteAt(1, head)) return new Text(StandardCharsets.UTF_16LE, 0);
    if (encoding == null && isHighByteAt(0, head)) return new Text(StandardCharsets.UTF_16BE, 0);
    return new Text(asked, 0);
  }

  /** UTF-8 by default. Without a byte order, UTF-16 and UTF-32 are little-endian. */
  static Charset charset(String encoding) {
    if (encoding == null) return UTF_8;
    try {
      return Charset.forName(
          encoding
              .replaceFirst("(?i)^utf-?(\\d+)-?", "UTF-$1")
              .replaceFirst("^UTF-(16|32)$", "$0LE"));
    } catch (IllegalArgumentException unknown) {
      throw new BridgeException(
          "INVALID_ARGUMENT",
          "The encoding \"" + encoding + "\" is unknown. Use a name such as \"windows-1252\".");
    }
  }

  static byte[] encode(String text, Charset charset) {
    // Half of a surrogate pair becomes U+FFFD, as it does in TextEncoder.
    char[] units = text.toCharArray();
    for (int at = 0; at < units.length; at++) {
      if (!Character.isSurrogate(units[at])) continue;
      if (at + 1 < units.length && Character.isSurrogatePair(units[at], units[at + 1])) at++;
      else units[at] = '\uFFFD';
    }
    CharBuffer input = CharBuffer.wrap(units);
    try {
      ByteBuffer output = charset.newEncoder().encode(input);
      byte[] bytes = new byte[output.remaining()];
      output.get(bytes);
      return bytes;
    } catch (CharacterCodingException unmappable) {
      int missing = Character.codePointAt(units, Math.min(input.position(), units.length - 1));
      throw new BridgeException(
          "WRONG_ENCODING",
          String.format(Locale.ROOT, "%s has no character U+%04X. Use UTF-8.", charset, missing));
    }
  }

  /** Whether most bytes at this parity are zero, and none of the others. */
  private static boolean isHighByteAt(int parity, byte[] head) {
    int zeros = 0;
    for (int at = 0; at < head.length; at++) {
      if (head[at] == 0 && at % 2 != parity) return false;
      if (head[at] == 0) zeros++;
    }
    return zeros >= 3 && zeros * 4 > head.length;
  }
}
