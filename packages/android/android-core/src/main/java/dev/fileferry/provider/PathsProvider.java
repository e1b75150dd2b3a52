package dev.fileferry.provider;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.OpenableColumns;
import dev.fileferry.BridgeException;
import dev.fileferry.files.FileNames;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.ArrayList;
import java.util.List;

/** What the private and the public provider share: serving the files below their roots. */
abstract class PathsProvider extends ContentProvider {
  private final ProviderPaths paths;

  PathsProvider(ProviderPaths paths) {
    this.paths = paths;
  }

  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(
      Uri uri, String[] projection, String selection, String[] arguments, String order) {
    File file = fileFor(uri);
    String displayName = uri.getQueryParameter("displayName");
    List<String> columns = new ArrayList<>();
    List<Object> row = new ArrayList<>();
    String[] wanted =
        projection != null
            ? projection
            : new String[] {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE};
    for (String column : wanted) {
      if (OpenableColumns.DISPLAY_NAME.equals(column))
        row.add(displayName != null ? displayName : file.getName());
      else if (OpenableColumns.SIZE.equals(column)) row.add(file.length());
      else continue;
      columns.add(column);
    }
    MatrixCursor cursor = new MatrixCursor(columns.toArray(new String[0]), 1);
    cursor.addRow(row);
    return cursor;
  }

  @Override
  public String getType(Uri uri) {
    return FileNames.typeOr(null, fileFor(uri).getName());
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    return ParcelFileDescriptor.open(fileFor(uri), flagsFor(mode));
  }

  @Override
  public int delete(Uri uri, String selection, String[] arguments) {
    return fileFor(uri).delete() ? 1 : 0;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    throw new UnsupportedOperationException("A file provider takes no inserts.");
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] arguments) {
    throw new UnsupportedOperationException("A file provider takes no updates.");
  }

  /**
   * Only a few kinds of exception can cross a process boundary. These are the ones that androidx
   * throws.
   */
  static RuntimeException forOtherProcess(BridgeException refused) {
    if (refused.code.equals("OUTSIDE_ROOT"))
      return new SecurityException(refused.getMessage(), refused);
    return new IllegalArgumentException(refused.getMessage(), refused);
  }

  private File fileFor(Uri uri) {
    try {
      PathStrategy strategy = paths.load(getContext().getApplicationContext(), uri.getAuthority());
      File file = strategy.fileFor(uri);
      // Android matches prefix grants on the URI as written, so "..", "%2F" or a symlink would
      // widen them.
      List<String> segments = uri.getPathSegments();
      File asWritten = strategy.roots.get(segments.get(0));
      for (String segment : segments.subList(1, segments.size()))
        asWritten = new File(asWritten, segment);
      if (!asWritten.equals(file))
        throw new SecurityException(uri + " does not name its file directly.");
      return file;
    } catch (BridgeException refused) {
      throw forOtherProcess(refused);
    }
  }

  private static int flagsFor(String mode) {
    int write = ParcelFileDescriptor.MODE_WRITE_ONLY | ParcelFileDescriptor.MODE_CREATE;
    int readWrite = ParcelFileDescriptor.MODE_READ_WRITE | ParcelFileDescriptor.MODE_CREATE;
    return switch (mode) {
      case "r" -> ParcelFileDescriptor.MODE_READ_ONLY;
      case "w", "wt" -> write | ParcelFileDescriptor.MODE_TRUNCATE;
      case "wa" -> write | ParcelFileDescriptor.MODE_APPEND;
      case "rw" -> readWrite;
      case "rwt" -> readWrite | ParcelFileDescriptor.MODE_TRUNCATE;
      default ->
          throw new IllegalArgumentException(
              "Unknown mode \"" + mode + "\". Use r, w, wt, wa, rw or rwt.");
    };
  }
}
