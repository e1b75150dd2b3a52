package dev.fileferry.download;

import java.io.File;
import java.io.IOException;

/** Where a download ends up. It is left alone until the file is whole and verified. */
interface Target {
  /**
   * The path, without an extension, of this download's working files. The same call gives the same
   * one.
   */
  File stem() throws IOException;

  /** Puts {@code file} in place, all or nothing, and returns its path or content URI. */
  String publish(File file, RemoteFile remote) throws IOException;

  /** A hidden name of fixed length, in a folder that is made if need be. */
  static File stemIn(File folder, String identity) throws IOException {
    // If this fails, opening the first file gives the reason.
    folder.mkdirs();
    return new File(
        folder.getCanonicalFile(), ".fileferry-" + RemoteFile.hash(identity).substring(0, 32));
  }
}
