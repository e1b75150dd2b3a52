package dev.fileferry.device;

import android.content.ContentValues;
import android.net.Uri;
import android.os.FileUtils;
import android.provider.MediaStore.MediaColumns;
import android.webkit.MimeTypeMap;
import dev.fileferry.files.FileNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What MediaProvider demands of a new row from an app that targets Android 11 or later. */
final class MediaRules {
  private static final Map<String, List<String>> FOLDERS =
      Map.of(
          "images", List.of("dcim", "pictures"),
          "video", List.of("dcim", "movies", "pictures"),
          "audio",
              List.of(
                  "alarms",
                  "audiobooks",
                  "music",
                  "notifications",
                  "podcasts",
                  "recordings",
                  "ringtones"),
          "downloads", List.of("download"));
  private static final Map<String, String> TYPES =
      Map.of("images", "image/", "video", "video/", "audio", "audio/");

  private MediaRules() {}

  /** The row as it would be stored. Throws what MediaProvider throws at one that it refuses. */
  static ContentValues applyTo(Uri table, ContentValues values) {
    String collection = table.getPathSegments().get(1);
    String name = values.getAsString(MediaColumns.DISPLAY_NAME);
    String type = values.getAsString(MediaColumns.MIME_TYPE);
    String prefix = TYPES.get(collection);
    if (prefix != null && MimeTypeMap.getSingleton().getExtensionFromMimeType(type) == null) {
      String ofName = FileNames.typeOr(null, name);
      if (!ofName.startsWith(prefix))
        throw new IllegalArgumentException("Unsupported MIME type " + type);
      type = ofName;
    }
    if (prefix != null && !type.startsWith(prefix))
      throw new IllegalArgumentException("MIME type " + type + " cannot be inserted into " + table);
    String top = values.getAsString(MediaColumns.RELATIVE_PATH).split("/")[0];
    if (!FOLDERS.get(collection).contains(top.toLowerCase(Locale.ROOT)))
      throw new IllegalArgumentException("Primary directory " + top + " not allowed for " + table);

    // The framework's own rule for a name whose extension is not that of its type.
    String[] parts = FileUtils.splitFileName(type, name);
    ContentValues stored = new ContentValues(values);
    stored.put(MediaColumns.MIME_TYPE, type);
    stored.put(MediaColumns.DISPLAY_NAME, parts[0] + (parts[1].isEmpty() ? "" : "." + parts[1]));
    return stored;
  }
}
