package dev.fileferry.storage;

import android.annotation.TargetApi;
import android.database.Cursor;
import android.database.CursorWindow;
import android.database.DatabaseUtils;
import android.database.sqlite.SQLiteCursor;
import android.database.sqlite.SQLiteDatabase;
import android.database.sqlite.SQLiteException;
import android.database.sqlite.SQLiteStatement;
import android.os.Build;
import dev.fileferry.Json;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * One connection to Android's SQLite. Write-ahead logging stays off, since with it Android spreads
 * statements over a pool, and a transaction or a PRAGMA would hold for only some of them.
 */
final class SqlConnection {
  /** Reserved, not allocated. A row must fit in it, and the default is 2 MB. */
  private static final long WINDOW_BYTES = 32 * 1024 * 1024;

  private static final Pattern QUOTED_OR_COMMENT =
      Pattern.compile("(?s)'[^']*'|\"[^\"]*\"|`[^`]*`|\\[[^\\]]*\\]|--[^\n]*|/\\*.*?\\*/");

  private static final Pattern CHANGES_SCHEMA =
      Pattern.compile("(?i)\\b(ALTER|CREATE|DROP|ROLLBACK)\\b");

  private final SQLiteDatabase database;

  /** Android caches a statement's columns by its text, so the text changes with the schema. */
  private int schemaChanges;

  SqlConnection(String path) {
    int flags = SQLiteDatabase.CREATE_IF_NECESSARY | SQLiteDatabase.NO_LOCALIZED_COLLATORS;
    // Android's own handler answers corruption by deleting the file.
    database = SQLiteDatabase.openDatabase(path, null, flags, corrupt -> {});
  }

  /** At most {@code limit} rows, as {@code {columns, rows}}. */
  synchronized JSONObject query(String sql, JSONArray values, int limit) {
    try (Cursor cursor = prepareUpTo(limit, sql, values)) {
      JSONArray rows = new JSONArray();
      while (rows.length() < limit && cursor.moveToNext()) {
        JSONArray row = new JSONArray();
        for (int column = 0; column < cursor.getColumnCount(); column++)
          row.put(SqlValues.read(cursor, column));
        rows.put(row);
      }
      return Json.object(
          "columns", new JSONArray(Arrays.asList(cursor.getColumnNames())), "rows", rows);
    }
  }

  /** Runs the statement once for each list of values, and returns how many rows changed. */
  synchronized long execute(String sql, JSONArray valueLists) throws JSONException {
    if (CHANGES_SCHEMA.matcher(sql).find()) schemaChanges++;
    if (sql.matches("BEGIN IMMEDIATE|COMMIT|ROLLBACK")) {
      // The semicolon hides these from Android, which would tie the transaction to a thread, and
      // would forget it after a failed COMMIT while SQLite keeps it open.
      database.execSQL(";" + sql);
      return 0;
    }
    if (returnsRows(sql)) return executeAsQueries(sql, valueLists);
    long changes = 0;
    try (SQLiteStatement statement = database.compileStatement(sql)) {
      for (int index = 0; index < valueLists.length(); index++) {
        SqlValues.bind(statement, valueLists.getJSONArray(index));
        changes += statement.executeUpdateDelete();
      }
    }
    return changes;
  }

  /** Rolls back an open transaction. */
  synchronized void close() {
    database.close();
  }

  /**
   * Android refuses to execute a statement with results, such as a PRAGMA or one with RETURNING.
   */
  private long executeAsQueries(String sql, JSONArray valueLists) throws JSONException {
    long changes = 0;
    for (int index = 0; index < valueLists.length(); index++) {
      query(sql, valueLists.getJSONArray(index), 1);
      changes += DatabaseUtils.longForQuery(database, "SELECT changes()", null);
    }
    return changes;
  }

  private boolean returnsRows(String sql) {
    try (Cursor unread = database.rawQuery(sql, null)) {
      return unread.getColumnCount() > 0;
    }
  }

  /** A cursor steps through every row to count them, so the limit has to be in the statement. */
  private Cursor prepareUpTo(int limit, String sql, JSONArray values) {
    if (limit == Integer.MAX_VALUE || !onlyReads(sql)) return prepare(sql, values);
    try {
      return prepare(sql.replaceFirst("[;\\s]+\\z", "") + "\nLIMIT " + limit, values);
    } catch (SQLiteException hasItsOwnLimit) {
      // Any other fault in the statement shows again, in its own words.
      return prepare(sql, values);
    }
  }

  /** On a statement that writes, LIMIT would change what is written. */
  private static boolean onlyReads(String sql) {
    String code = QUOTED_OR_COMMENT.matcher(sql).replaceAll(" ").trim();
    return code.matches("(?is)(SELECT|WITH)\\b.*")
        && !code.matches("(?is).*\\b(INSERT|UPDATE|DELETE|REPLACE\\s+INTO)\\b.*");
  }

  private Cursor prepare(String sql, JSONArray values) {
    SQLiteDatabase.CursorFactory factory =
        (unused, driver, table, query) -> {
          SqlValues.bind(query, values);
          SQLiteCursor cursor = new SQLiteCursor(driver, table, query);
          if (Build.VERSION.SDK_INT >= 28) widen(cursor);
          return cursor;
        };
    return database.rawQueryWithFactory(factory, sql + "\n-- " + schemaChanges, null, null);
  }

  @TargetApi(28)
  private static void widen(SQLiteCursor cursor) {
    cursor.setWindow(new CursorWindow("fileferry", WINDOW_BYTES));
  }
}
