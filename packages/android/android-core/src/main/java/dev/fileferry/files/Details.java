package dev.fileferry.files;

import android.database.Cursor;
import android.provider.OpenableColumns;
import dev.fileferry.Json;
import org.json.JSONObject;

/**
 * Name, size and type of some content. Providers may leave out any of them, which makes it null.
 */
public final class Details {
  public final String name;
  public final Long size;
  public final String type;

  Details(String name, Long size, String type) {
    this.name = name;
    this.size = size == null || size < 0 ? null : size;
    boolean vague = type == null || type.equals(FileNames.UNKNOWN_TYPE);
    String byName = vague && name != null ? FileNames.typeOf(name) : null;
    this.type = byName != null ? byName : type;
  }

  /** From a cursor's current row. */
  static Details of(Cursor row, String type) {
    String size = column(row, OpenableColumns.SIZE);
    boolean isNumber = size != null && size.matches("\\d{1,18}");
    return new Details(
        column(row, OpenableColumns.DISPLAY_NAME), isNumber ? Long.valueOf(size) : null, type);
  }

  /** A column's text, or null when the provider left the column out or empty. */
  public static String column(Cursor row, String name) {
    int index = row.getColumnIndex(name);
    return index < 0 || row.isNull(index) ? null : row.getString(index);
  }

  public JSONObject toJson() {
    return Json.object("name", name, "size", size, "type", type);
  }
}
