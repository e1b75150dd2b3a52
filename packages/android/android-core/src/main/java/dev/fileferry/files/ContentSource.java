package dev.fileferry.files;

import android.content.ContentResolver;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract.Document;
import android.provider.OpenableColumns;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Content behind some app's provider, reached through streams only: it may be no file at all. */
final class ContentSource implements Source {
  private static final String[] COLUMNS = {OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE};

  private final ContentResolver resolver;
  private final Uri uri;

  ContentSource(ContentResolver resolver, Uri uri) {
    this.resolver = resolver;
    this.uri = uri;
  }

  @Override
  public Details describe() throws IOException {
    Details details = query();
    if (details != null && (details.size == null || details.size > 0)) return details;
    // No row, or the size 0 that file providers give a missing file: only opening tells whether it
    // is there.
    boolean isFolder = details != null && Document.MIME_TYPE_DIR.equals(details.type);
    if (!isFolder) descriptor().close();
    return details != null ? details : new Details(null, null, type());
  }

  @Override
  public InputStream open() throws IOException {
    AssetFileDescriptor descriptor = descriptor();
    ParcelFileDescriptor pipe = descriptor.getParcelFileDescriptor();
    return new FilterInputStream(descriptor.createInputStream()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        // A provider that fails or dies half way through a pipe looks like a clean end until asked.
        if (count < 0 && pipe.canDetectErrors()) pipe.checkError();
        return count;
      }
    };
  }

  private AssetFileDescriptor descriptor() throws IOException {
    AssetFileDescriptor descriptor = resolver.openAssetFileDescriptor(uri, "r");
    if (descriptor == null)
      throw new FileNotFoundException("The provider of " + uri + " returned nothing.");
    return descriptor;
  }

  private Details query() {
    try (Cursor cursor = resolver.query(uri, COLUMNS, null, null, null, null)) {
      return cursor != null && cursor.moveToFirst() ? Details.of(cursor, type()) : null;
    } catch (RuntimeException unanswered) {
      // Many providers only open. If access is the trouble, opening says so.
      return null;
    }
  }

  private String type() {
    try {
      return resolver.getType(uri);
    } catch (RuntimeException unanswered) {
      return null;
    }
  }
}
