package dev.fileferry.device;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsProvider;
import dev.fileferry.files.FileNames;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** Another app's documents provider, on Android's own base class. A document's id is its path. */
public final class OtherAppDocuments extends DocumentsProvider {
  static final String AUTHORITY = "com.other.documents";

  @Override
  public boolean onCreate() {
    return true;
  }

  /**
   * Since Android 8 the real ContentResolver turns this call into the newer one. Robolectric's does
   * not.
   */
  @Override
  public Cursor query(
      Uri uri,
      String[] columns,
      String selection,
      String[] arguments,
      String order,
      CancellationSignal signal) {
    if (Build.VERSION.SDK_INT >= 26) return query(uri, columns, new Bundle(), signal);
    return super.query(uri, columns, selection, arguments, order, signal);
  }

  @Override
  public Cursor queryRoots(String[] projection) {
    return rows();
  }

  @Override
  public Cursor queryDocument(String id, String[] projection) throws FileNotFoundException {
    if (!new File(id).exists()) throw new FileNotFoundException(id);
    return rows(new File(id));
  }

  @Override
  public Cursor queryChildDocuments(String id, String[] projection, String order)
      throws FileNotFoundException {
    File[] children = new File(id).listFiles();
    if (children == null) throw new FileNotFoundException(id);
    Arrays.sort(children);
    return rows(children);
  }

  @Override
  public boolean isChildDocument(String parent, String id) {
    return id.startsWith(parent + "/");
  }

  @Override
  public ParcelFileDescriptor openDocument(String id, String mode, CancellationSignal signal)
      throws FileNotFoundException {
    return ParcelFileDescriptor.open(new File(id), ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  public String createDocument(String parent, String type, String name) {
    File file = new File(parent, name);
    try {
      return (type.equals(Document.MIME_TYPE_DIR) ? file.mkdir() : file.createNewFile())
          ? file.getPath()
          : null;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void deleteDocument(String id) throws FileNotFoundException {
    if (!new File(id).delete()) throw new FileNotFoundException(id);
  }

  private static Cursor rows(File... files) {
    MatrixCursor cursor =
        new MatrixCursor(
            new String[] {
              Document.COLUMN_DOCUMENT_ID,
              Document.COLUMN_DISPLAY_NAME,
              Document.COLUMN_SIZE,
              Document.COLUMN_MIME_TYPE
            });
    for (File file : files) {
      String type =
          file.isDirectory() ? Document.MIME_TYPE_DIR : FileNames.typeOr(null, file.getName());
      cursor.addRow(
          new Object[] {
            file.getPath(), file.getName(), file.isDirectory() ? null : file.length(), type
          });
    }
    return cursor;
  }
}
