package dev.fileferry.zip;

import dev.fileferry.BridgeException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an extraction will create, by path below its folder. Making it checks every name. */
final class Plan {
  /** No file system takes a longer path, and refusing early keeps the work on a name small. */
  static final int MAX_PATH_LENGTH = 4096;

  /** Parents come before their children. */
  final Set<String> folders = new LinkedHashSet<>();

  /** Files and links. */
  final Map<String, Entry> leaves = new LinkedHashMap<>();

  Plan(List<Entry> entries, ExtractOptions options) {
    for (Entry entry : entries) add(entry, options);
    for (String path : folders) {
      if (leaves.containsKey(path)) {
        throw ZipErrors.unsafe(
            "The archive has entries inside " + ZipErrors.quoted(path) + ", which is no folder.");
      }
    }
    if (options.strip > 0 && leaves.isEmpty() && entries.stream().anyMatch(e -> !e.isFolder)) {
      throw new BridgeException(
          "INVALID_ARGUMENT", "strip is " + options.strip + ", which leaves no file. Lower it.");
    }
  }

  long bytes() {
    long sum = 0;
    for (Entry entry : leaves.values()) sum += entry.size;
    return sum;
  }

  /**
   * Refuses a link that could lead out. ".." may climb only from a real folder of the archive: from
   * anything else it could climb from wherever another link leads.
   */
  void checkLink(String path, String target) {
    String position = parentOf(path);
    boolean isInside = !target.isEmpty() && !target.startsWith("/") && !target.contains("\0");
    for (String step : target.split("/")) {
      if (step.equals("..")) {
        isInside &= folders.contains(position);
        position = parentOf(position);
      } else if (!step.isEmpty() && !step.equals(".")) position = join(position, step);
    }
    if (isInside) return;
    throw ZipErrors.unsafe(
        "The link "
            + ZipErrors.quoted(path)
            + " leads to "
            + ZipErrors.quoted(target)
            + ", which may be outside the folder.");
  }

  static String parentOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  static String join(String folder, String name) {
    return folder.isEmpty() ? name : folder + "/" + name;
  }

  /** Splits a name into folder and file names, and refuses one that could lead out of a folder. */
  static List<String> segments(String name) {
    if (name.length() > MAX_PATH_LENGTH)
      throw ZipErrors.unsafe("An entry's name is longer than " + MAX_PATH_LENGTH + " characters.");
    // Some Windows tools write backslashes.
    List<String> segments = new ArrayList<>(Arrays.asList(name.split("[/\\\\]")));
    segments.removeIf(segment -> segment.isEmpty() || segment.equals("."));
    // A lone "/" stands for the archive's own folder.
    boolean isAbsolute = !segments.isEmpty() && name.matches("(?s)([A-Za-z]:)?[/\\\\].*");
    if (isAbsolute || name.contains("\0") || segments.contains("..")) {
      throw ZipErrors.unsafe(
          "The entry "
              + ZipErrors.quoted(name)
              + " points outside the archive's folder. Names must be relative, with no \"..\".");
    }
    return segments;
  }

  private void add(Entry entry, ExtractOptions options) {
    List<String> segments = segments(entry.name);
    if (segments.isEmpty() && !entry.isFolder)
      throw ZipErrors.unsafe("The entry " + ZipErrors.quoted(entry.name) + " has no usable name.");
    // As in tar, a leading "./" counts as a folder.
    int dropped = Math.max(0, entry.name.startsWith("./") ? options.strip - 1 : options.strip);
    String path = "";
    for (int index = dropped; index < segments.size(); index++) {
      if (!path.isEmpty()) folders.add(path);
      path = join(path, segments.get(index));
    }
    if (path.isEmpty()) return;
    if (entry.isFolder) {
      folders.add(path);
      return;
    }
    entry.requireReadable();
    Entry earlier = leaves.put(path, entry);
    boolean differs =
        earlier != null
            && (earlier.crc != entry.crc
                || earlier.size != entry.size
                || earlier.isLink != entry.isLink);
    if (differs && !options.overwrite) {
      throw new BridgeException(
          "EXISTS",
          "The archive holds "
              + ZipErrors.quoted(path)
              + " twice. Set overwrite to keep the last.");
    }
  }
}
