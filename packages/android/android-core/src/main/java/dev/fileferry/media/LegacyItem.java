package dev.fileferry.media;

import android.Manifest;
import android.content.ContentValues;
import android.content.Context;
import android.content.pm.PackageManager;
import android.media.MediaScannerConnection;
import android.net.Uri;
import android.provider.MediaStore.MediaColumns;
import dev.fileferry.BridgeException;
import dev.fileferry.files.Destination;
import dev.fileferry.files.FileDestination;
import dev.fileferry.files.Folder;
import dev.fileferry.files.FreeName;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;

/** The route before Android 10: a file in shared storage, then a row that points to it. */
final class LegacyItem implements Destination {
  private final Context context;
  private final Uri table;
  private final String name;
  private final String type;
  private final File hidden;
  private final Destination content;
  private File visible;

  LegacyItem(Context context, Uri table, String folder, String name, String type) {
    this.context = context;
    this.table = table;
    this.name = name;
    this.type = type;
    hidden = new File(Folder.EXTERNAL.locate(context), folder + "/.fileferry-" + UUID.randomUUID());
    content = new FileDestination(hidden);
  }

  @Override
  public OutputStream open() throws IOException {
    if (context.checkSelfPermission(Manifest.permission.WRITE_EXTERNAL_STORAGE)
        != PackageManager.PERMISSION_GRANTED) {
      throw new BridgeException(
          "DENIED", "Before Android 10 this needs requestPermission('writeSharedStorage').");
    }
    return content.open();
  }

  @Override
  @SuppressWarnings("deprecation") // The path column is how MediaStore worked on these versions.
  public String publish() throws IOException {
    content.publish();
    visible = FreeName.give(hidden, name);
    ContentValues values = new ContentValues();
    values.put(MediaColumns.DATA, visible.getPath());
    values.put(MediaColumns.DISPLAY_NAME, visible.getName());
    values.put(MediaColumns.MIME_TYPE, type);
    values.put(MediaColumns.SIZE, visible.length());
    Uri row = context.getContentResolver().insert(table, values);
    // The scan fills in dimensions and duration, and adds the row if a stale one made the insert
    // fail.
    MediaScannerConnection.scanFile(
        context, new String[] {visible.getPath()}, new String[] {type}, null);
    return row != null ? row.toString() : visible.getPath();
  }

  @Override
  public void discard() {
    content.discard();
    hidden.delete();
    if (visible != null) visible.delete();
  }
}
