package dev.fileferry.files;

import android.content.Context;
import java.io.File;
import java.io.IOException;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Where generated files wait for the apps that they were shared with. */
final class Outbox {
  /** Android does not say when a receiver is done, and a mail may wait days for a network. */
  private static final long KEPT_MS = TimeUnit.DAYS.toMillis(7);

  private Outbox() {}

  /** An empty folder for one file, so that names never meet. Old ones are removed on the way. */
  static File newFolder(Context context) throws IOException {
    File outbox = new File(context.getCacheDir(), "fileferry/outbox");
    File folder = new File(outbox, UUID.randomUUID().toString());
    Disk.makeFolder(folder);
    for (Place old : Place.of(outbox).list()) {
      if (old.file().lastModified() < folder.lastModified() - KEPT_MS) old.delete(true);
    }
    return folder;
  }
}
