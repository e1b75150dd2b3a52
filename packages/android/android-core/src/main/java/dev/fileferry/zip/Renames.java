package dev.fileferry.zip;

import dev.fileferry.files.Disk;
import dev.fileferry.files.Scratch;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Renames several files and folders, all or none. */
final class Renames {
  /** Each as its old and its new name, the latest first. */
  private final Deque<File[]> done = new ArrayDeque<>();

  private Renames() {}

  /** What is replaced waits in a hidden folder in {@code near} until all have been renamed. */
  static void all(Map<File, File> moves, File near) throws IOException {
    Renames renames = new Renames();
    Scratch replaced = new Scratch(near);
    Set<File> changed = new HashSet<>();
    try {
      for (Map.Entry<File, File> move : moves.entrySet()) {
        File target = move.getValue();
        // Apps may not make hard links, so the old file has to leave its place.
        if (Disk.isTaken(target)) {
          Disk.makeFolder(replaced.file);
          renames.rename(target, new File(replaced.file, "" + renames.done.size()), target);
        }
        renames.rename(move.getKey(), target, target);
        changed.add(target.getParentFile());
      }
    } catch (IOException | RuntimeException failure) {
      if (!renames.undo()) {
        throw new IOException(
            failure.getMessage() + " Files that could not be put back are in " + replaced.file,
            failure);
      }
      replaced.close();
      throw failure;
    }
    changed.forEach(Disk::sync);
    replaced.close();
  }

  private void rename(File from, File to, File target) throws IOException {
    if (!from.renameTo(to)) throw new IOException("Could not create " + target + ".");
    done.push(new File[] {from, to});
  }

  private boolean undo() {
    boolean isWhole = true;
    for (File[] names : done) isWhole &= names[1].renameTo(names[0]);
    return isWhole;
  }
}
