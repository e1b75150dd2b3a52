package dev.fileferry.download;

import dev.fileferry.download.DownloadFailure.Code;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The sole right to download to one destination. It ends with the process, so none is ever stale. */
final class Claim implements AutoCloseable {
  /** File locks belong to the whole process, and closing any handle drops them, so threads settle it here. */
  private static final Set<File> HELD = ConcurrentHashMap.newKeySet();

  final File stem;
  private final File file;
  private final FileOutputStream handle;

  Claim(File stem) throws DownloadFailure {
    this.stem = stem;
    file = new File(stem + ".lock");
    if (!HELD.add(stem)) throw busy();
    try {
      handle = new FileOutputStream(file);
    } catch (IOException error) {
      HELD.remove(stem);
      throw DownloadFailure.ofDisk(error);
    }
    if (isLockedElsewhere()) {
      release();
      throw busy();
    }
  }

  /** Whether {@code workingFile} belongs to a download that this process is running. */
  static boolean covers(File workingFile) {
    return HELD.stream().anyMatch(stem -> workingFile.getPath().startsWith(stem.getPath()));
  }

  @Override
  public void close() {
    file.delete();
    release();
  }

  private boolean isLockedElsewhere() {
    try {
      return handle.getChannel().tryLock() == null;
    } catch (IOException unsupported) {
      // Shared storage has no locks on some devices; there only this process is kept out.
      return false;
    }
  }

  private void release() {
    try {
      handle.close();
    } catch (IOException ignored) {
      // Nothing was written through it.
    } finally {
      HELD.remove(stem);
    }
  }

  private static DownloadFailure busy() {
    return new DownloadFailure(
        Code.DESTINATION_BUSY, "Another download is writing to this destination. Wait for it, or cancel it.");
  }
}
