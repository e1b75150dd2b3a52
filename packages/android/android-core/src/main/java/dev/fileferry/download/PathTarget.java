package dev.fileferry.download;

import dev.fileferry.Json;
import dev.fileferry.files.Disk;
import dev.fileferry.files.FreeName;
import java.io.File;
import java.io.IOException;
import okhttp3.HttpUrl;
import org.json.JSONObject;

/** A file on disk. The bytes gather in its folder, so that publishing is one rename. */
final class PathTarget implements Target {
  private final File folder;

  /** Null lets the server choose. */
  private final String name;

  private final String identity;
  private final String formerIdentity;

  private PathTarget(File folder, String name, String identity, String formerIdentity) {
    this.folder = folder;
    this.name = name;
    this.identity = identity;
    this.formerIdentity = formerIdentity;
  }

  /** Replaces whatever file is at {@code file}. */
  static Target at(File file) {
    String name = file.getName();
    return new PathTarget(
        file.getParentFile() == null ? file : file.getParentFile(), name, name, name);
  }

  /** Takes the server's name, numbered if another file has it. */
  static Target inFolder(File folder, HttpUrl url) {
    return new PathTarget(folder, null, Link.identityOf(url), url.toString());
  }

  @Override
  public String identity() {
    return folder + "/" + identity;
  }

  @Override
  public File stem() throws IOException {
    if (name != null && new File(folder, name).isDirectory()) {
      throw new IOException(
          new File(folder, name) + " is a folder. Pass it as dir, or add a file name.");
    }
    return Target.stemIn(folder, identity, formerIdentity);
  }

  @Override
  public JSONObject publish(File file, RemoteFile remote) throws IOException {
    long bytes = file.length();
    File destination =
        new File(folder, name == null ? FreeName.give(file, remote.safeName()).getName() : name);
    if (name != null && !file.renameTo(destination))
      throw new IOException("cannot move the file to " + destination);
    Disk.sync(folder);
    return Json.object("path", destination.getPath(), "bytes", bytes);
  }
}
