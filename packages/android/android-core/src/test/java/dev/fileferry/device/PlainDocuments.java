package dev.fileferry.device;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.Build;
import android.os.CancellationSignal;
import android.os.FileUtils;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsProvider;
import dev.fileferry.files.FileNames;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;

/**
 * Documents that are files, as Android 7's ExternalStorageProvider keeps them. That class is not in
 * the framework's jar, but the name rules that it calls are. A document's id is its path.
 */
public class PlainDocuments extends DocumentsProvider {
  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Cursor query(
      Uri uri,
      String[] columns,
      String selection,
      String[] arguments,
      String order,
      CancellationSignal signal) {
    if (Build.VERSION.SDK_INT >= 26) return DocumentProviders.query(this, uri, columns, signal);
    DocumentProviders.QUERIES.incrementAndGet();
    return super.query(uri, columns, selection, arguments, order, signal);
  }

  @Override
  public Cursor queryRoots(String[] projection) {
    return rows();
  }

  @Override
  public Cursor queryDocument(String id, String[] projection) throws FileNotFoundException {
    return rows(DocumentProviders.existing(id));
  }

  @Override
  public Cursor queryChildDocuments(String id, String[] projection, String order)
      throws FileNotFoundException {
    File[] children = DocumentProviders.existing(id).listFiles();
    Arrays.sort(children);
    return rows(children);
  }

  @Override
  public boolean isChildDocument(String parent, String id) {
    try {
      return FileUtils.contains(DocumentProviders.existing(parent), DocumentProviders.existing(id));
    } catch (IOException missing) {
      throw new IllegalArgumentException(
          "Failed to determine if " + id + " is child of " + parent + ": " + missing);
    }
  }

  @Override
  public ParcelFileDescriptor openDocument(String id, String mode, CancellationSignal signal)
      throws FileNotFoundException {
    return ParcelFileDescriptor.open(
        DocumentProviders.existing(id), ParcelFileDescriptor.parseMode(mode));
  }

  @Override
  public String createDocument(String parent, String type, String name)
      throws FileNotFoundException {
    File file =
        FileUtils.buildUniqueFile(
            DocumentProviders.existing(parent), type, FileUtils.buildValidFatFilename(name));
    try {
      if (type.equals(Document.MIME_TYPE_DIR) ? file.mkdir() : file.createNewFile())
        return file.getPath();
    } catch (IOException failure) {
      // Reported below.
    }
    throw new IllegalStateException("Failed to create " + file);
  }

  @Override
  public String renameDocument(String id, String name) throws FileNotFoundException {
    File file = DocumentProviders.existing(id);
    return rename(file, new File(file.getParent(), FileUtils.buildValidFatFilename(name)));
  }

  @Override
  public String moveDocument(String id, String from, String to) throws FileNotFoundException {
    File file = DocumentProviders.existing(id);
    return rename(file, new File(DocumentProviders.existing(to), file.getName()));
  }

  @Override
  public void deleteDocument(String id) throws FileNotFoundException {
    File file = DocumentProviders.existing(id);
    if (file.isDirectory()) FileUtils.deleteContents(file);
    if (!file.delete()) throw new IllegalStateException("Failed to delete " + file);
  }

  String nameOf(File file) {
    return file.getName();
  }

  final Cursor rows(File... files) {
    MatrixCursor cursor = new MatrixCursor(DocumentProviders.COLUMNS);
    for (File file : files) {
      String type =
          file.isDirectory() ? Document.MIME_TYPE_DIR : FileNames.typeOr(null, file.getName());
      cursor.addRow(
          new Object[] {file.getPath(), nameOf(file), file.length(), type, file.lastModified(), 0});
    }
    return cursor;
  }

  private static String rename(File before, File after) {
    if (after.exists()) throw new IllegalStateException("Already exists " + after);
    if (!before.renameTo(after)) throw new IllegalStateException("Failed to rename to " + after);
    return after.getPath();
  }
}
