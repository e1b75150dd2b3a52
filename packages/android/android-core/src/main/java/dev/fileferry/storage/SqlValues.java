package dev.fileferry.storage;

import android.database.Cursor;
import android.database.sqlite.SQLiteException;
import android.database.sqlite.SQLiteProgram;
import android.util.Base64;
import dev.fileferry.Json;
import org.json.JSONArray;
import org.json.JSONObject;

/**
 * SQL values as they cross the bridge: as themselves, or as {@code {blob: base64}} or {@code {real:
 * text}}.
 */
final class SqlValues {
  private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;

  private SqlValues() {}

  /** Binds by type. Android's own query arguments are all text, and 1 is not '1' in SQLite. */
  static void bind(SQLiteProgram program, JSONArray values) {
    for (int index = 1; index <= values.length(); index++) {
      Object value = values.opt(index - 1);
      if (value instanceof String text) {
        program.bindString(index, text);
      } else if (value instanceof JSONObject bytes) {
        program.bindBlob(index, Base64.decode(bytes.optString("blob"), Base64.NO_WRAP));
      } else if (value instanceof Number number) {
        if (number instanceof Double || !isSafe(number.longValue()))
          program.bindDouble(index, number.doubleValue());
        else program.bindLong(index, number.longValue());
      } else {
        program.bindNull(index);
      }
    }
  }

  static Object read(Cursor cursor, int column) {
    return switch (cursor.getType(column)) {
      case Cursor.FIELD_TYPE_INTEGER -> integer(cursor.getLong(column));
      case Cursor.FIELD_TYPE_FLOAT -> real(cursor.getDouble(column));
      case Cursor.FIELD_TYPE_STRING -> cursor.getString(column);
      case Cursor.FIELD_TYPE_BLOB ->
          Json.object("blob", Base64.encodeToString(cursor.getBlob(column), Base64.NO_WRAP));
      default -> JSONObject.NULL;
    };
  }

  private static Object integer(long value) {
    if (isSafe(value)) return value;
    throw new SQLiteException(
        value + " is too large for a JavaScript number. Read it with CAST(… AS TEXT)");
  }

  private static Object real(double value) {
    return Double.isInfinite(value) ? Json.object("real", Double.toString(value)) : value;
  }

  private static boolean isSafe(long value) {
    return -MAX_SAFE_INTEGER <= value && value <= MAX_SAFE_INTEGER;
  }
}
