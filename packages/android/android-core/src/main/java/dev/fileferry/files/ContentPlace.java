package dev.fileferry.files;

import android.content.ContentResolver;
import android.content.res.AssetFileDescriptor;
import android.database.Cursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.MediaStore;
import android.provider.MediaStore.MediaColumns;
import android.provider.OpenableColumns;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Content behind some app's provider, reached through streams only: it may be no file at all. */
final class ContentPlace extends Place {
  private final ContentResolver resolver;
  private final Uri uri;

  ContentPlace(ContentResolver resolver, Uri uri) {
    this.resolver = resolver;
    this.uri = uri;
  }

  @Override
  public String location() {
    return uri.toString();
  }

  @Override
  public Details describe() throws IOException {
    // Providers throw at a column that they do not know, and only MediaStore has this one.
    Details details =
        MediaStore.AUTHORITY.equals(uri.getAuthority())
            ? query(OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE, MediaColumns.DATE_MODIFIED)
            : null;
    if (details == null) details = query(OpenableColumns.DISPLAY_NAME, OpenableColumns.SIZE);
    if (details != null && (details.size == null || details.size > 0)) return details;
    // No row, or the size 0 that file providers give a missing file: only opening tells whether it
    // is there.
    descriptor().close();
    return details != null ? details : new Details(null, null, type(), null);
  }

  @Override
  public InputStream open() throws IOException {
    AssetFileDescriptor descriptor = descriptor();
    ParcelFileDescriptor pipe = descriptor.getParcelFileDescriptor();
    if (isWholeFile(descriptor)) return new ParcelFileDescriptor.AutoCloseInputStream(pipe);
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

  @Override
  public FileInputStream openSeekable() throws IOException {
    AssetFileDescriptor descriptor = descriptor();
    if (isWholeFile(descriptor))
      return new ParcelFileDescriptor.AutoCloseInputStream(descriptor.getParcelFileDescriptor());
    descriptor.close();
    return null;
  }

  @Override
  public FileOutputStream openInPlace() throws IOException {
    Long size = describe().size;
    ParcelFileDescriptor descriptor;
    try {
      // Not "wa", which some providers take for "w". This mode promises a file that can seek.
      descriptor = resolver.openFileDescriptor(uri, "rw");
    } catch (FileNotFoundException
        | IllegalArgumentException
        | UnsupportedOperationException refused) {
      return null;
    }
    if (descriptor == null) return null;
    // A cloud provider may hand out an empty file in place of the content.
    long found = descriptor.getStatSize();
    if (found > 0 || (found == 0 && size != null && size == 0))
      return new ParcelFileDescriptor.AutoCloseOutputStream(descriptor);
    descriptor.close();
    return null;
  }

  @Override
  public Destination destination() {
    return new ContentDestination(resolver, uri);
  }

  @Override
  public boolean delete(boolean recursive) {
    return resolver.delete(uri, null, null) > 0;
  }

  /** A pipe has no size, and a declared length means a part of a larger file. */
  private static boolean isWholeFile(AssetFileDescriptor descriptor) {
    return descriptor.getDeclaredLength() < 0
        && descriptor.getParcelFileDescriptor().getStatSize() >= 0;
  }

  private AssetFileDescriptor descriptor() throws IOException {
    AssetFileDescriptor descriptor = resolver.openAssetFileDescriptor(uri, "r");
    if (descriptor == null)
      throw new FileNotFoundException("The provider of " + uri + " returned nothing.");
    return descriptor;
  }

  private Details query(String... columns) {
    try (Cursor cursor = resolver.query(uri, columns, null, null, null, null)) {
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
