package dev.fileferry.files;

import android.webkit.MimeTypeMap;
import java.util.Locale;

/** What a file's name says about it. */
public final class FileNames {
  public static final String UNKNOWN_TYPE = "application/octet-stream";

  private FileNames() {}

  /** The MIME type of the name's extension, or null. */
  public static String typeOf(String name) {
    int dot = name.lastIndexOf('.');
    if (dot < 0) return null;
    return MimeTypeMap.getSingleton()
        .getMimeTypeFromExtension(name.substring(dot + 1).toLowerCase(Locale.ROOT));
  }

  /** The given type, else that of the name, else {@link #UNKNOWN_TYPE}. */
  public static String typeOr(String type, String name) {
    String known = type != null ? type : typeOf(name);
    return known != null ? known : UNKNOWN_TYPE;
  }
}
