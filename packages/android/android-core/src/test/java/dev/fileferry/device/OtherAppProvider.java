package dev.fileferry.device;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.List;

/**
 * Another app's provider. A URI's query names its file and the quirks to show: see {@code
 * other-app.ts}.
 */
public final class OtherAppProvider extends TestProvider {
  static final String AUTHORITY = "com.other.files";

  @Override
  public Cursor query(
      Uri uri, String[] projection, String selection, String[] arguments, String order) {
    String quirk = String.valueOf(uri.getQueryParameter("cursor"));
    if (quirk.equals("none")) return null;
    if (quirk.equals("throws")) throw new UnsupportedOperationException("No queries here.");
    if (quirk.equals("other-columns")) {
      MatrixCursor cursor = new MatrixCursor(new String[] {"_id"});
      cursor.addRow(new Object[] {1});
      return cursor;
    }
    MatrixCursor cursor =
        new MatrixCursor(new String[] {OpenableColumns.SIZE, OpenableColumns.DISPLAY_NAME});
    if (quirk.equals("null-values")) cursor.addRow(new Object[] {null, null});
    else if (!quirk.equals("empty"))
      cursor.addRow(new Object[] {file(uri).length(), uri.getQueryParameter("name")});
    return cursor;
  }

  @Override
  public String getType(Uri uri) {
    return uri.getQueryParameter("type");
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    String modes = uri.getQueryParameter("modes");
    if ("none".equals(modes)) throw new SecurityException("Permission Denial: opening " + uri);
    if (modes != null && !List.of(modes.split(",")).contains(mode))
      throw new FileNotFoundException("Unsupported mode: " + mode);
    // As on Android 10 and later, plain "w" does not truncate.
    int flags =
        mode.equals("w")
            ? ParcelFileDescriptor.MODE_WRITE_ONLY
            : ParcelFileDescriptor.parseMode(mode);
    return ParcelFileDescriptor.open(file(uri), flags);
  }

  private static File file(Uri uri) {
    return new File(uri.getQueryParameter("file"));
  }
}
