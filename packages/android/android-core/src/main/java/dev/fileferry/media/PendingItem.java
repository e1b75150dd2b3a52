package dev.fileferry.media;

import android.content.ContentResolver;
import android.content.ContentValues;
import android.net.Uri;
import android.provider.MediaStore.MediaColumns;
import dev.fileferry.files.Destination;
import dev.fileferry.files.SafeName;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import java.util.function.Supplier;

/** The route since Android 10: a row that stays pending while it is written. */
final class PendingItem implements Destination {
  private final ContentResolver resolver;
  private final Uri table;
  private final String folder;
  private final String name;
  private final String type;
  private Uri row;

  PendingItem(ContentResolver resolver, Uri table, String folder, String name, String type) {
    this.resolver = resolver;
    this.table = table;
    this.folder = folder;
    this.name = name;
    this.type = type;
  }

  @Override
  public OutputStream open() throws IOException {
    ContentValues values = new ContentValues();
    values.put(MediaColumns.DISPLAY_NAME, name);
    values.put(MediaColumns.MIME_TYPE, type);
    values.put(MediaColumns.RELATIVE_PATH, folder);
    values.put(MediaColumns.IS_PENDING, 1);
    row = withFreeName(values, () -> resolver.insert(table, values));
    OutputStream stream = row == null ? null : resolver.openOutputStream(row, "w");
    if (stream == null)
      throw new IOException("MediaStore did not take \"" + name + "\". Is shared storage mounted?");
    return stream;
  }

  @Override
  public String publish() throws IOException {
    ContentValues values = new ContentValues();
    values.put(MediaColumns.IS_PENDING, 0);
    if (withFreeName(values, () -> resolver.update(row, values, null, null)) == 0) {
      throw new IOException(
          "\"" + name + "\" was removed from MediaStore while it was being written.");
    }
    return row.toString();
  }

  @Override
  public void discard() {
    try {
      if (row != null) resolver.delete(row, null, null);
    } catch (RuntimeException ignored) {
      // Android removes a row that stays pending after a week, and the first failure is the one to
      // report.
    }
  }

  /**
   * MediaStore numbers a taken name 32 times and then throws, at the insert or the update by
   * version.
   */
  private <T> T withFreeName(ContentValues values, Supplier<T> write) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        return write.get();
      } catch (IllegalStateException refused) {
        if (attempt == 2)
          throw new IOException("MediaStore refused it: " + refused.getMessage(), refused);
        String label = UUID.randomUUID().toString().substring(0, 8);
        values.put(MediaColumns.DISPLAY_NAME, SafeName.labelled(name, label));
      }
    }
  }
}
