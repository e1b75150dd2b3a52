package dev.fileferry.provider;

import android.content.Context;
import android.content.pm.PackageManager;
import android.content.pm.ProviderInfo;
import android.content.res.XmlResourceParser;
import android.net.Uri;
import dev.fileferry.BridgeException;
import dev.fileferry.files.Folder;
import java.io.File;
import java.io.IOException;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** The {@code <paths>} configuration of each of our providers. */
enum ProviderPaths {
  // The meta-data names are those of the libraries that these providers replace, so existing XML
  // and tools work.
  PRIVATE(".fileferry", "android.support.FILE_PROVIDER_PATHS", "fileferry_paths"),
  PUBLIC(
      ".fileferry.public",
      "de.cketti.fileprovider.PUBLIC_FILE_PROVIDER_PATHS",
      "fileferry_public_paths");

  private final String authoritySuffix;
  private final String metaData;
  private final String resource;

  ProviderPaths(String authoritySuffix, String metaData, String resource) {
    this.authoritySuffix = authoritySuffix;
    this.metaData = metaData;
    this.resource = resource;
  }

  /** Reads the roots anew each time, since external storage comes and goes. */
  PathStrategy load(Context context, String authority) {
    PackageManager packages = context.getPackageManager();
    @SuppressWarnings("deprecation") // Its replacement needs API 33.
    ProviderInfo provider =
        packages.resolveContentProvider(authority, PackageManager.GET_META_DATA);
    try (XmlResourceParser xml =
        provider == null ? null : provider.loadXmlMetaData(packages, metaData)) {
      if (xml == null) {
        throw new BridgeException(
            "NOT_DECLARED",
            "Declare the provider "
                + authority
                + " in AndroidManifest.xml, with the meta-data "
                + metaData
                + ".");
      }
      return read(context, authority, xml);
    } catch (IOException | XmlPullParserException unreadable) {
      throw new BridgeException(
          "INVALID_ROOT", "The paths of " + authority + " cannot be read.", unreadable);
    }
  }

  static PathStrategy read(Context context, String authority, XmlPullParser xml)
      throws IOException, XmlPullParserException {
    PathStrategy strategy = new PathStrategy(authority);
    while (xml.next() != XmlPullParser.END_DOCUMENT) {
      File base =
          xml.getEventType() == XmlPullParser.START_TAG ? baseOf(context, xml.getName()) : null;
      if (base == null) continue;
      String path = xml.getAttributeValue(null, "path");
      strategy.addRoot(
          xml.getAttributeValue(null, "name"), path == null ? base : new File(base, path));
    }
    return strategy;
  }

  /**
   * The file's URI, or an error that lists the roots and the line that would add the missing one.
   */
  Uri uriFor(Context context, File file) {
    PathStrategy strategy = load(context, context.getPackageName() + authoritySuffix);
    Uri uri = strategy.uriFor(file);
    if (uri != null) return uri;
    throw new BridgeException(
        "NO_ROOT",
        "No root of "
            + strategy.authority
            + " holds "
            + file
            + ". The roots are "
            + strategy.roots
            + ". Copy the file into one of them, or add "
            + suggestion(context, PathStrategy.canonical(file))
            + " to res/xml/"
            + resource
            + ".xml.");
  }

  private static File baseOf(Context context, String tag) {
    if (tag.equals("root-path")) return new File("/");
    for (Folder folder : Folder.values()) {
      if (folder.tag.equals(tag)) return folder.locate(context);
    }
    return null;
  }

  private static String suggestion(Context context, File file) {
    String tag = "root-path";
    File base = new File("/");
    for (Folder folder : Folder.values()) {
      File located = folder.locate(context);
      File candidate = located == null ? null : PathStrategy.canonical(located);
      if (candidate != null
          && PathStrategy.isBelow(base, candidate)
          && PathStrategy.isBelow(candidate, file)) {
        tag = folder.tag;
        base = candidate;
      }
    }
    File parent = file.getParentFile();
    boolean nested = parent != null && PathStrategy.isBelow(base, parent);
    String path = nested ? parent.getPath().substring(PathStrategy.prefix(base).length()) : ".";
    String escaped = path.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    return "<" + tag + " name=\"shared\" path=\"" + escaped + "\" />";
  }
}
