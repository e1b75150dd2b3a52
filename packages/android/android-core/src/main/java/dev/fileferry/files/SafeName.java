package dev.fileferry.files;

import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * File names from untrusted text, by the rules of {@code safeFileName} and {@code numberedName} in
 * TypeScript.
 */
public final class SafeName {
  private static final int MAX_BYTES = 255;
  private static final String SPACE = "\\t-\\r\\p{Z}";

  /** Marks that reorder text or cannot be seen, with which "gpj.exe" poses as "exe.jpg". */
  private static final String INVISIBLE =
      "[\\u061C\\u200B\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069\\uFEFF]";

  private static final String FORBIDDEN = "[\\p{Cc}\\p{Cs}\\u2028\\u2029<>:\"|?*]";
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)(?:\\.tar)?\\.[^." + SPACE + "]{1,16}\\z");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile(
          "(?i)(?:con|prn|aux|nul|conin\\$|conout\\$|(?:com|lpt)[0-9\\u00B9\\u00B2\\u00B3]) *(?:\\.|\\z)");

  private SafeName() {}

  /**
   * One legal, visible name without folders. It is {@code fallback} when nothing is left of the
   * text.
   */
  public static String of(String text, String fallback) {
    String[] segments = text.split("[/\\\\]");
    String visible =
        segments.length == 0 ? "" : segments[segments.length - 1].replaceAll(INVISIBLE, "");
    String trimmed = trimEnd(visible.replaceFirst("^[" + SPACE + "]+", ""), "[" + SPACE + "]");
    String legal = trimIgnoredEnd(trimmed.replaceAll(FORBIDDEN, "_"));
    String name = trimIgnoredEnd(fit(legal.replaceFirst("^\\.", "_"), ""));
    if (WINDOWS_DEVICE.matcher(name).lookingAt()) return trimIgnoredEnd(fit("_" + name, ""));
    return name.isEmpty() ? fallback : name;
  }

  /** {@code backup (1).tar.gz} for the label 1. The result still fits a file system's limit. */
  public static String labelled(String name, Object label) {
    return fit(name, " (" + label + ")");
  }

  /** Puts {@code suffix} before the extension, and shortens the stem until the whole fits. */
  private static String fit(String name, String suffix) {
    Matcher extension = EXTENSION.matcher(name);
    int cut = !name.isEmpty() && extension.find(1) ? extension.start() : name.length();
    String tail = suffix + name.substring(cut);
    int room = MAX_BYTES - byteLength(tail);
    int end = 0;
    while (end < cut) {
      int next = name.offsetByCodePoints(end, 1);
      room -= byteLength(name.substring(end, next));
      if (room < 0) break;
      end = next;
    }
    return name.substring(0, end) + tail;
  }

  /** Windows ignores dots and spaces at the end, and shared storage is often read from Windows. */
  private static String trimIgnoredEnd(String name) {
    return trimEnd(name, "[." + SPACE + "]");
  }

  private static String trimEnd(String text, String characterClass) {
    Matcher matcher = Pattern.compile(characterClass).matcher(text);
    int end = text.length();
    while (end > 0 && matcher.region(end - 1, end).matches()) end--;
    return text.substring(0, end);
  }

  private static int byteLength(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length;
  }
}
