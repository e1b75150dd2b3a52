package dev.fileferry.files;

import android.provider.DocumentsContract.Document;
import dev.fileferry.BridgeException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A file, or a folder with all that is below it, as it was found. Links are followed. */
public final class Tree {
  public final Place place;
  public final Details details;

  /** By name, in order. Each name is one path segment, whatever its provider calls it. */
  public final Map<String, Tree> children = new LinkedHashMap<>();

  private Tree(Place place, Details details) {
    this.place = place;
    this.details = details;
  }

  /** A folder that exists only in an archive that is being made. */
  public static Tree emptyFolder() {
    return new Tree(null, new Details(null, null, Document.MIME_TYPE_DIR, null));
  }

  public static Tree of(Place place, Meter meter) throws IOException {
    return of(place, meter, new HashSet<>());
  }

  private static Tree of(Place place, Meter meter, Set<String> above) throws IOException {
    meter.check();
    Tree tree = new Tree(place, place.describe());
    if (!tree.details.isFolder()) return tree;
    String identity = place.file() != null ? place.file().getCanonicalPath() : place.toString();
    if (!above.add(identity))
      throw new BridgeException("INVALID_ARGUMENT", place + " is a link to a folder above it.");
    List<Tree> found = new ArrayList<>();
    for (Place child : place.list()) found.add(of(child, meter, above));
    above.remove(identity);
    found.sort(Comparator.comparing(child -> String.valueOf(child.details.name)));
    for (Tree child : found) add(tree.children, child.details.name, child);
    return tree;
  }

  /** Adds under a free, harmless name: a cloud folder may hold "a/b", "..", or one name twice. */
  public static void add(Map<String, Tree> siblings, String name, Tree tree) {
    String safe = name == null || name.matches("\\.{0,2}") ? "_" : name.replaceAll("[/\\x00]", "_");
    String free = safe;
    for (int number = 1; siblings.containsKey(free); number++)
      free = SafeName.labelled(safe, number);
    siblings.put(free, tree);
  }

  /** The size of all files, or null if a provider withholds one. */
  public Long bytes() {
    return details.isFolder() ? bytes(children) : details.size;
  }

  public static Long bytes(Map<String, Tree> trees) {
    long sum = 0;
    for (Tree tree : trees.values()) {
      Long bytes = tree.bytes();
      if (bytes == null) return null;
      sum += bytes;
    }
    return sum;
  }
}
