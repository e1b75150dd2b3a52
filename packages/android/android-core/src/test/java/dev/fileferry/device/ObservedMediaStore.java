package dev.fileferry.device;

import android.content.ContentUris;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.ParcelFileDescriptor;
import android.provider.MediaStore.MediaColumns;
import dev.fileferry.Json;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONObject;

/**
 * A MediaStore that shows its rows. It keeps MediaProvider's rules on types, folders and names, and
 * can run out of numbers for a name as that does.
 */
public final class ObservedMediaStore extends TestProvider {
  private final Map<Uri, JSONObject> rows = new LinkedHashMap<>();
  private JSONObject quirks = new JSONObject();
  private long lastId;

  /**
   * {@code crowdedName}, or else any name, is refused at the step {@code refuseAt}, which is
   * "insert" or "update".
   */
  synchronized void setQuirks(JSONObject quirks) {
    this.quirks = quirks;
  }

  synchronized JSONArray rows() {
    return new JSONArray(rows.values());
  }

  @Override
  public synchronized Uri insert(Uri table, ContentValues values) {
    if (Build.VERSION.SDK_INT >= 29) values = MediaRules.applyTo(table, values);
    Uri uri = ContentUris.withAppendedId(table, ++lastId);
    JSONObject row =
        Json.object(
            "uri",
            uri.toString(),
            "_data",
            new File(getContext().getCacheDir(), "media-" + lastId).getPath());
    Json.put(row, MediaColumns.DATE_MODIFIED, System.currentTimeMillis() / 1000);
    rows.put(uri, write("insert", row, values));
    return uri;
  }

  @Override
  public synchronized int update(
      Uri uri, ContentValues values, String selection, String[] arguments) {
    write("update", rows.get(uri), values);
    return 1;
  }

  @Override
  public synchronized int delete(Uri uri, String selection, String[] arguments) {
    return rows.remove(uri) == null ? 0 : 1;
  }

  @Override
  public synchronized Cursor query(
      Uri uri, String[] projection, String selection, String[] arguments, String order) {
    MatrixCursor cursor = new MatrixCursor(projection);
    if (!rows.containsKey(uri)) return cursor;
    MatrixCursor.RowBuilder row = cursor.newRow();
    for (String column : projection) row.add(rows.get(uri).opt(column));
    return cursor;
  }

  /** Document providers ask for a scan of what they have changed. */
  @Override
  public Bundle call(String method, String argument, Bundle extras) {
    return new Bundle();
  }

  @Override
  public synchronized String getType(Uri uri) {
    return Json.text(rows.get(uri), MediaColumns.MIME_TYPE);
  }

  @Override
  public synchronized ParcelFileDescriptor openFile(Uri uri, String mode)
      throws FileNotFoundException {
    return ParcelFileDescriptor.open(
        new File(Json.text(rows.get(uri), "_data")), ParcelFileDescriptor.parseMode(mode));
  }

  private JSONObject write(String step, JSONObject row, ContentValues values) {
    Object name =
        values.containsKey(MediaColumns.DISPLAY_NAME)
            ? values.get(MediaColumns.DISPLAY_NAME)
            : row.opt(MediaColumns.DISPLAY_NAME);
    if (step.equals(quirks.opt("refuseAt"))
        && (!quirks.has("crowdedName") || name.equals(quirks.opt("crowdedName")))) {
      throw new IllegalStateException("Failed to build unique file: " + name);
    }
    for (String column : values.keySet()) Json.put(row, column, values.get(column));
    return row;
  }
}
