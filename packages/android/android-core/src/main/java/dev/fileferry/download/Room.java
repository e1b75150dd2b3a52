package dev.fileferry.download;

import android.annotation.TargetApi;
import android.content.Context;
import android.os.Build;
import android.os.storage.StorageManager;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import java.io.File;
import java.io.IOException;
import java.util.UUID;

/** Finds out before a download, and not at its end, that the disk is too small for it. */
final class Room {
  private Room() {}

  /** Has Android clear other apps' caches if that is what it takes. */
  static void require(Context context, File file, long bytes) throws Failure {
    if (lacks(file, bytes) && Build.VERSION.SDK_INT >= 26) allocate(context, file, bytes);
    if (!lacks(file, bytes)) return;
    throw new Failure(
        Code.DISK_FULL,
        "The download needs "
            + bytes
            + " more bytes, and only "
            + file.getUsableSpace()
            + " are free.");
  }

  private static boolean lacks(File file, long bytes) {
    long free = file.getUsableSpace();
    // Zero also means "unknown". A disk that is really full fails the first write instead.
    return free > 0 && bytes > free;
  }

  @TargetApi(26)
  private static void allocate(Context context, File file, long bytes) {
    try {
      StorageManager storage = context.getSystemService(StorageManager.class);
      UUID volume = storage.getUuidForPath(file);
      if (storage.getAllocatableBytes(volume) >= bytes) storage.allocateBytes(volume, bytes);
    } catch (IOException | RuntimeException refused) {
      // The free space stays as it is.
    }
  }
}
