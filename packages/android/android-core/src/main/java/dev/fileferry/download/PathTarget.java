package dev.fileferry.download;

import dev.fileferry.files.FreeName;
import java.io.File;
import java.io.IOException;
import okhttp3.HttpUrl;

/** A file on disk. The bytes gather in its folder, so that publishing is one rename. */
final class PathTarget implements Target {
  private final File folder;

  /** Null lets the server choose. */
  private final String name;

  private final String identity;

  private PathTarget(File folder, String name, String identity) {
    this.folder = folder;
    this.name = name;
    this.identity = identity;
  }

  /** Replaces whatever file is at {@code file}. */
  static Target at(File file) {
    return new PathTarget(
        file.getParentFile() == null ? file : file.getParentFile(), file.getName(), file.getName());
  }

  /** Takes the server's name, numbered if another file has it. */
  static Target inFolder(File folder, HttpUrl url) {
    return new PathTarget(folder, null, url.toString());
  }

  @Override
  public File stem() throws IOException {
    if (name != null && new File(folder, name).isDirectory()) {
      throw new IOException(
          new File(folder, name) + " is a folder. Pass it as dir, or add a file name.");
    }
    return Target.stemIn(folder, identity);
  }

  @Override
  public String publish(File file, RemoteFile remote) throws IOException {
    if (name == null)
      return new File(folder, FreeName.give(file, remote.safeName()).getName()).getPath();
    File destination = new File(folder, name);
    if (!file.renameTo(destination))
      throw new IOException("cannot move the file to " + destination);
    return destination.getPath();
  }
}
