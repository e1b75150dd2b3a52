package dev.fileferry.files;

import java.io.File;
import java.io.IOException;

/** Names a finished file without replacing another, as {@code moveToUniqueName} does on Node. */
public final class FreeName {
  private FreeName() {}

  /** Renames {@code file} within its folder to {@code name}, with a number if that is taken. */
  public static File give(File file, String name) throws IOException {
    File folder = file.getParentFile();
    File named = new File(folder, name);
    // Apps may not make hard links, so an empty file holds the name until the rename.
    for (int number = 1; !named.createNewFile(); number++) {
      named = new File(folder, SafeName.labelled(name, number));
    }
    if (file.renameTo(named)) return named;
    named.delete();
    throw new IOException("Could not create " + named + ".");
  }
}
