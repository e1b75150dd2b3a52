package dev.fileferry.files;

import android.content.Context;
import dev.fileferry.BridgeException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Merges a folder into another. After a failure, what it had added is removed again. */
public final class FolderCopy {
  private final Context context;
  private final Meter meter;
  private final Deque<Place> added = new ArrayDeque<>();

  private FolderCopy(Context context, Meter meter) {
    this.context = context;
    this.meter = meter;
  }

  /** Nothing is written until every name is known to be free, or a file that may be replaced. */
  public static void run(Context context, Tree from, Place to, boolean overwrite, Meter meter)
      throws IOException {
    Details existing = to.find();
    if (existing != null && !existing.isFolder()) throw to.notAFolder();
    if (existing != null) checkNames(from, to, overwrite);
    FolderCopy copy = new FolderCopy(context, meter);
    try {
      copy.put(from, to);
    } catch (IOException | RuntimeException failure) {
      copy.undo();
      throw failure;
    }
  }

  /** The error for a name that is taken. */
  public static BridgeException inTheWay(Object place, boolean isReplaceable) {
    String advice = isReplaceable ? "Set overwrite" : "Move it";
    return new BridgeException(
        "EXISTS", place + " is in the way. " + advice + ", or choose another folder.");
  }

  private static void checkNames(Tree from, Place to, boolean overwrite) throws IOException {
    for (Map.Entry<String, Tree> entry : from.children.entrySet()) {
      Place target = to.child(entry.getKey());
      Details existing = target.find();
      if (existing == null) continue;
      boolean isFolder = entry.getValue().details.isFolder();
      // Writing through a link could land anywhere.
      boolean isLink = target.file() != null && Disk.isLink(target.file());
      if (isFolder != existing.isFolder() || (isFolder && isLink)) throw inTheWay(target, false);
      if (isFolder) checkNames(entry.getValue(), target, overwrite);
      else if (!overwrite) throw inTheWay(target, true);
    }
  }

  private void put(Tree from, Place to) throws IOException {
    meter.check();
    boolean isNew = to.find() == null;
    if (from.details.isFolder()) to.makeFolder();
    else FileCopy.run(context, from.place, to, meter);
    if (isNew) added.push(to);
    for (Map.Entry<String, Tree> entry : from.children.entrySet())
      put(entry.getValue(), to.child(entry.getKey()));
  }

  private void undo() {
    for (Place place : added) {
      try {
        place.delete(false);
      } catch (IOException | RuntimeException ignored) {
        // The first failure is the one to report.
      }
    }
  }
}
