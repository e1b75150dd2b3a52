package dev.fileferry.files;

import android.database.Cursor;
import android.provider.DocumentsContract.Document;
import android.provider.MediaStore.MediaColumns;
import android.provider.OpenableColumns;
import dev.fileferry.Json;
import org.json.JSONObject;

/** What is known about some content. Providers may leave out any of it, which makes it null. */
public final class Details {
  public final String name;
  public final Long size;
  public final String type;

  /** In milliseconds since 1970. */
  public final Long modified;

  Details(String name, Long size, String type, Long modified) {
    this.name = name;
    // A folder's size is that of its bookkeeping.
    this.size = size == null || size < 0 || Document.MIME_TYPE_DIR.equals(type) ? null : size;
    this.modified = modified == null || modified <= 0 ? null : modified;
    boolean vague = type == null || type.equals(FileNames.UNKNOWN_TYPE);
    String byName = vague && name != null ? FileNames.typeOf(name) : null;
    this.type = byName != null ? byName : type;
  }

  /** From a cursor's current row. */
  static Details of(Cursor row, String type) {
    Long seconds = number(row, MediaColumns.DATE_MODIFIED);
    Long modified =
        seconds != null ? Long.valueOf(seconds * 1000) : number(row, Document.COLUMN_LAST_MODIFIED);
    return new Details(
        column(row, OpenableColumns.DISPLAY_NAME),
        number(row, OpenableColumns.SIZE),
        type,
        modified);
  }

  /** A column's text, or null when the provider left the column out or empty. */
  public static String column(Cursor row, String name) {
    int index = row.getColumnIndex(name);
    return index < 0 || row.isNull(index) ? null : row.getString(index);
  }

  public boolean isFolder() {
    return Document.MIME_TYPE_DIR.equals(type);
  }

  public JSONObject toJson() {
    String kind = isFolder() ? "folder" : "file";
    return Json.object(
        "kind", kind, "name", name, "size", size, "type", type, "modified", modified);
  }

  private static Long number(Cursor row, String name) {
    try {
      String text = column(row, name);
      return text == null ? null : Long.valueOf(text);
    } catch (NumberFormatException nonsense) {
      return null;
    }
  }
}
