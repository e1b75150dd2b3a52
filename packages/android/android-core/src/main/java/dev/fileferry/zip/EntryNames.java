package dev.fileferry.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fileferry.BridgeException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.zip.CRC32;

/** Decodes a stored name: by its UTF-8 flag, else its Unicode path field, else as it was asked. */
final class EntryNames {
  /** Bytes 128 to 255 of ZIP's original encoding, which a device need not have. */
  private static final String CP437 =
      "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
          + "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

  private final boolean isCp437;
  private final Charset legacy;

  /** Without an encoding, a name is UTF-8 if it is valid as that, else CP437. */
  EntryNames(String encoding) {
    isCp437 = encoding != null && encoding.matches("(?i)(cp|ibm)-?437");
    try {
      legacy = encoding == null || isCp437 ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException unknown) {
      throw new BridgeException(
          "INVALID_ARGUMENT",
          "nameEncoding \"" + encoding + "\" is unknown. Use a name such as \"shift_jis\".");
    }
  }

  String decode(byte[] raw, boolean isUtf8, ByteBuffer unicodePath) {
    if (isUtf8) return new String(raw, UTF_8);
    CRC32 crc = new CRC32();
    crc.update(raw);
    // The field is stale if a tool renamed the entry without updating it.
    if (unicodePath != null
        && unicodePath.remaining() > 5
        && unicodePath.getInt(1) == (int) crc.getValue()) {
      return new String(unicodePath.array(), 5, unicodePath.remaining() - 5, UTF_8);
    }
    if (legacy != null) return new String(raw, legacy);
    try {
      return isCp437 ? cp437(raw) : UTF_8.newDecoder().decode(ByteBuffer.wrap(raw)).toString();
    } catch (CharacterCodingException notUtf8) {
      return cp437(raw);
    }
  }

  private static String cp437(byte[] raw) {
    StringBuilder name = new StringBuilder();
    for (byte value : raw) name.append(value >= 0 ? (char) value : CP437.charAt(value + 128));
    return name.toString();
  }
}
