package dev.fileferry.download;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** The name that a server gives a file: from Content-Disposition, else from the URL. */
final class SuggestedName {
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(?:^|;)\\s*+([^\\s;=]++)\\s*+=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^;]*+))");

  /** A hash, a UUID or a random token. */
  private static final Pattern BARE_ID =
      Pattern.compile("(sha\\d+[:-])?[\\da-fA-F-]{12,}|(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)[\\w-]{32,}");

  /** Far beyond any real name, and it bounds the work done on a hostile header. */
  private static final int MAX_HEADER_LENGTH = 4096;

  private SuggestedName() {}

  /** The result may be empty, and is not yet safe to use as a file name. */
  static String of(String disposition, List<HttpUrl> visited) {
    Map<String, String> parameters =
        parameters(disposition.length() > MAX_HEADER_LENGTH ? "" : disposition);
    String extended = decodeExtended(parameters.getOrDefault("filename*", ""));
    if (!extended.isEmpty()) return extended;
    String plain = parameters.getOrDefault("filename", "");
    if (!plain.isEmpty()) {
      String decoded = percentDecode(plain, StandardCharsets.UTF_8);
      return decoded.isEmpty() ? plain : decoded;
    }
    // A store that names its files by their hash knows less than the link that led to it.
    for (int index = visited.size() - 1; index >= 0; index--) {
      String name = lastSegment(visited.get(index));
      if (!name.isEmpty() && !BARE_ID.matcher(name).matches()) return name;
    }
    return lastSegment(visited.get(visited.size() - 1));
  }

  static String lastSegment(HttpUrl url) {
    return url.pathSegments().get(url.pathSize() - 1);
  }

  private static Map<String, String> parameters(String header) {
    Map<String, String> parameters = new HashMap<>();
    for (Matcher match = PARAMETER.matcher(header); match.find(); ) {
      String value =
          match.group(2) == null ? match.group(3) : match.group(2).replaceAll("\\\\(.)", "$1");
      parameters.putIfAbsent(match.group(1).toLowerCase(Locale.ROOT), value.trim());
    }
    return parameters;
  }

  /** Reads {@code charset'language'text}; empty when it is broken. */
  private static String decodeExtended(String value) {
    String[] parts = value.split("'", 3);
    if (parts.length < 3) return "";
    boolean latin1 = parts[0].equalsIgnoreCase("iso-8859-1");
    return percentDecode(parts[2], latin1 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
  }

  /** Empty when the escapes are not text in {@code charset}. */
  private static String percentDecode(String text, Charset charset) {
    byte[] raw = text.getBytes(charset);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int at = 0; at < raw.length; at++) {
      int high = raw[at] == '%' && at + 2 < raw.length ? Character.digit(raw[at + 1], 16) : -1;
      int low = high < 0 ? -1 : Character.digit(raw[at + 2], 16);
      bytes.write(low < 0 ? raw[at] : high * 16 + low);
      if (low >= 0) at += 2;
    }
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString();
    } catch (CharacterCodingException notText) {
      return "";
    }
  }
}
