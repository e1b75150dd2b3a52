package dev.fileferry.files;

import android.content.Context;
import dev.fileferry.BridgeException;
import java.io.IOException;
import java.util.Map;

/** Moves a file or a folder: by renaming where that works, else by a copy and then a delete. */
final class Move {
  private Move() {}

  static void run(Context context, Place from, Place to, Meter meter) throws IOException {
    if (from instanceof AssetPlace)
      throw new BridgeException("INVALID_ARGUMENT", "An asset cannot be moved. Copy it.");
    Details source = from.describe();
    Details target = to.find();
    if (target != null && source.isFolder() != target.isFolder())
      throw target.isFolder() ? to.notAFile() : to.notAFolder();
    if (from.holds(to)) {
      // Two paths may differ only in a link, or in case, and renaming does the right thing there.
      if (!to.holds(from)) throw intoItself(from);
      if (from.file() == null || from.location().equals(to.location())) return;
      if (Disk.isLink(from.file())) throw mayBeOneFile(from, to);
    }
    if (from.renameTo(to)) return;

    if (target != null && source.isFolder() && !to.list().isEmpty())
      throw FolderCopy.inTheWay(to, false);
    if (target != null && !source.isFolder() && haveSameContent(from, to, meter.uncounted()))
      throw mayBeOneFile(from, to);
    Tree tree = Tree.of(from, meter);
    meter.start(tree.bytes());
    if (source.isFolder()) FolderCopy.run(context, tree, to, false, meter);
    else meter.copy(from, to.destination());
    keepTimes(tree, to);
    remove(tree);
  }

  static BridgeException intoItself(Place folder) {
    return new BridgeException("INVALID_ARGUMENT", folder + " cannot be put inside itself.");
  }

  private static BridgeException mayBeOneFile(Place from, Place to) {
    return new BridgeException(
        "EXISTS",
        to + " has the same content as " + from + " and may be the same file, so both were kept.");
  }

  /** Deleting the source would lose a file that is its own target under another name. */
  private static boolean haveSameContent(Place from, Place to, Meter meter) throws IOException {
    Long one = from.describe().size;
    Long other = to.describe().size;
    if (one != null && other != null && !one.equals(other)) return false;
    return Hash.of(from, "sha256", meter).equals(Hash.of(to, "sha256", meter));
  }

  private static void keepTimes(Tree tree, Place to) throws IOException {
    if (to.file() == null) return;
    for (Map.Entry<String, Tree> entry : tree.children.entrySet())
      keepTimes(entry.getValue(), to.child(entry.getKey()));
    if (tree.details.modified != null) to.file().setLastModified(tree.details.modified);
  }

  /** Only what was copied: anything that has appeared since stays, and keeps its folder. */
  private static void remove(Tree tree) throws IOException {
    Place place = tree.place;
    if (place.file() == null || !Disk.isLink(place.file())) {
      for (Tree child : tree.children.values()) remove(child);
    }
    try {
      if (!place.delete(false) && place.find() != null)
        throw new BridgeException("DENIED", "its provider keeps it.");
    } catch (IOException | RuntimeException failure) {
      String code = BridgeException.from(failure).code;
      boolean hasGrown = code.equals("NOT_A_FILE");
      throw new BridgeException(
          hasGrown ? "EXISTS" : code,
          "The copy is complete, but "
              + place
              + " was not removed: "
              + (hasGrown ? "it has new content." : failure.getMessage()),
          failure);
    }
  }
}
