package dev.fileferry.device;

import android.database.Cursor;
import android.database.MatrixCursor;
import android.net.Uri;
import android.os.CancellationSignal;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract;
import com.android.internal.content.FileSystemProvider;
import java.io.File;
import java.io.FileNotFoundException;

/**
 * Documents on Android's own FileSystemProvider, the base of the providers for shared storage and
 * Downloads. A document's id is its path.
 */
public final class StorageDocuments extends FileSystemProvider {
  @Override
  public boolean onCreate() {
    onCreate(DocumentProviders.COLUMNS);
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
    return DocumentProviders.query(this, uri, columns, signal);
  }

  @Override
  public Cursor queryRoots(String[] projection) {
    return new MatrixCursor(new String[0]);
  }

  @Override
  public DocumentsContract.Path findDocumentPath(String parent, String id)
      throws FileNotFoundException {
    return new DocumentsContract.Path(null, findDocumentPath(new File(parent), new File(id)));
  }

  /** Android opens a folder like a file. Robolectric cannot, so a file stands in for it. */
  @Override
  public ParcelFileDescriptor openDocument(String id, String mode, CancellationSignal signal)
      throws FileNotFoundException {
    boolean readsFolder = mode.equals("r") && new File(id).isDirectory();
    return super.openDocument(readsFolder ? "/dev/null" : id, mode, signal);
  }

  /** As on a USB drive, no file has a second path that MediaStore serves. */
  @Override
  protected File getFileForDocId(String id, boolean visible) throws FileNotFoundException {
    return visible ? null : DocumentProviders.existing(id);
  }

  @Override
  protected String getDocIdForFile(File file) {
    return file.getPath();
  }

  @Override
  protected Uri buildNotificationUri(String id) {
    return DocumentsContract.buildChildDocumentsUri(DocumentProviders.LOCAL, id);
  }
}
