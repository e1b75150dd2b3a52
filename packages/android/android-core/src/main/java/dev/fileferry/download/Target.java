package dev.fileferry.download;

import dev.fileferry.http.Failure;
import java.io.File;
import java.io.IOException;
import org.json.JSONObject;

/** Where a download ends up. It is left alone until the file is whole and verified. */
interface Target {
  /** Equal for two targets that are the same place. It touches no file. */
  String identity();

  /**
   * The path, without an extension, of this download's working files. The same call gives the same
   * one.
   */
  File stem() throws IOException;

  /** Puts {@code file} in place, all or nothing, and returns the result's path and bytes. */
  JSONObject publish(File file, RemoteFile remote) throws IOException, Failure;

  /**
   * A hidden name of fixed length, in a folder that is made if need be. {@code former} is the
   * identity that the first release gave, with a link's signature, whose files are used if there.
   */
  static File stemIn(File folder, String identity, String former) throws IOException {
    // If this fails, opening the first file gives the reason.
    folder.mkdirs();
    String prefix = folder.getCanonicalPath() + "/.fileferry-";
    String earlier = prefix + RemoteFile.hash(former).substring(0, 32);
    return new File(
        new File(earlier + ".part").exists()
            ? earlier
            : prefix + RemoteFile.hash(identity).substring(0, 32));
  }
}
