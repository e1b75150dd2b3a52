package dev.fileferry.provider;

import android.net.Uri;
import dev.fileferry.BridgeException;
import java.io.File;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Maps files to content URIs and back through named roots, as androidx's FileProvider does. */
final class PathStrategy {
  final String authority;

  /** Canonical folders by name, in the order declared. */
  final Map<String, File> roots = new LinkedHashMap<>();

  PathStrategy(String authority) {
    this.authority = authority;
  }

  void addRoot(String name, File folder) {
    if (name == null || name.isEmpty()) {
      throw new BridgeException(
          "INVALID_ROOT", "The root for " + folder + " has no name. Give it a name attribute.");
    }
    roots.put(name, canonical(folder));
  }

  /** The URI under the most specific root that holds the file, or null when none does. */
  Uri uriFor(File file) {
    File real = canonical(file);
    Map.Entry<String, File> best = null;
    for (Map.Entry<String, File> root : roots.entrySet()) {
      boolean closer =
          best == null || prefix(root.getValue()).length() > prefix(best.getValue()).length();
      if (closer && isBelow(root.getValue(), real)) best = root;
    }
    if (best == null) return null;
    String relative = real.getPath().substring(prefix(best.getValue()).length());
    String path = Uri.encode(best.getKey()) + "/" + Uri.encode(relative, "/");
    return new Uri.Builder().scheme("content").authority(authority).encodedPath(path).build();
  }

  File fileFor(Uri uri) {
    String path = uri.getEncodedPath();
    int cut = path == null ? -1 : path.indexOf('/', 1);
    if (cut < 0)
      throw new BridgeException("INVALID_URI", uri + " does not name a root and a path below it.");
    String name = Uri.decode(path.substring(1, cut));
    File root = roots.get(name);
    if (root == null) {
      throw new BridgeException(
          "NO_ROOT", "No root is named \"" + name + "\". The roots are " + roots.keySet() + ".");
    }
    File real = canonical(new File(root, Uri.decode(path.substring(cut + 1))));
    if (!isBelow(root, real))
      throw new BridgeException("OUTSIDE_ROOT", uri + " leads out of its root.");
    return real;
  }

  static boolean isBelow(File folder, File file) {
    return file.getPath().startsWith(prefix(folder)) && !file.equals(folder);
  }

  static String prefix(File folder) {
    return folder.getPath().endsWith("/") ? folder.getPath() : folder.getPath() + "/";
  }

  static File canonical(File file) {
    try {
      return file.getCanonicalFile();
    } catch (IOException invalid) {
      throw new BridgeException(
          "INVALID_URI", "The path cannot be resolved: " + invalid.getMessage(), invalid);
    }
  }
}
