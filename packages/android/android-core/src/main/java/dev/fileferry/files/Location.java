package dev.fileferry.files;

import android.net.Uri;
import dev.fileferry.BridgeException;
import java.io.File;

/** Where content is: exactly one of a file and a content URI. */
public final class Location {
  public final File file;
  public final Uri uri;

  private Location(File file, Uri uri) {
    this.file = file;
    this.uri = uri;
  }

  /**
   * An absolute path is taken as it is, a {@code file:} URI is decoded once, a content URI is never
   * decoded.
   */
  public static Location parse(String text) {
    if (text.startsWith("content://")) return new Location(null, Uri.parse(text));
    String path = text.startsWith("file:/") ? pathOf(Uri.parse(text)) : text;
    if (!path.startsWith("/") || path.indexOf('\0') >= 0) {
      throw new BridgeException(
          "INVALID_URI",
          "\"" + text + "\" is not an absolute path, a file: URI or a content: URI.");
    }
    return new Location(new File(path), null);
  }

  /** Refuses anything else, which Android would accept and then silently do nothing with. */
  public static Uri contentUri(String text) {
    if (text.startsWith("content://")) return Uri.parse(text);
    throw new BridgeException(
        "INVALID_URI", "\"" + text + "\" is not a content URI. Get one from getUriForFile.");
  }

  private static String pathOf(Uri uri) {
    String host = uri.getAuthority();
    boolean local = host == null || host.isEmpty() || host.equals("localhost");
    // Dropping either part would name another file than the one meant, most likely by "file://" +
    // path.
    if (!local || uri.getEncodedQuery() != null || uri.getEncodedFragment() != null) {
      throw new BridgeException(
          "INVALID_URI", uri + " has a host, \"?\" or \"#\". Encode it, or pass the plain path.");
    }
    return uri.getPath();
  }
}
