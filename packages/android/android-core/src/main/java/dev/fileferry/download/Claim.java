package dev.fileferry.download;

import dev.fileferry.http.Control;
import dev.fileferry.http.Failure;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The sole right to download to one destination. It ends with the process, so none is ever stale.
 */
final class Claim implements AutoCloseable {
  /**
   * File locks belong to the whole process, and closing any handle drops them, so threads settle it
   * here.
   */
  private static final Map<File, Claim> HELD = new ConcurrentHashMap<>();

  final File stem;
  private final Control owner;
  private final File file;
  private final CompletableFuture<Void> released = new CompletableFuture<>();
  private FileOutputStream handle;

  private Claim(File stem, Control owner) {
    this.stem = stem;
    this.owner = owner;
    file = new File(stem + ".lock");
  }

  /**
   * Waits for a holder that was cancelled and is only tidying up. Any other means {@code
   * DESTINATION_BUSY}.
   */
  static Claim take(File stem, Control owner) throws Failure, IOException {
    Claim claim = new Claim(stem, owner);
    for (Claim holder; (holder = HELD.putIfAbsent(stem, claim)) != null; holder.released.join()) {
      if (!holder.owner.isCancelled()) throw Failure.busy();
    }
    boolean locked = false;
    try {
      locked = claim.lock();
    } finally {
      if (!locked) claim.release();
    }
    if (!locked) throw Failure.busy();
    return claim;
  }

  /** Whether {@code workingFile} belongs to a download that this process is running. */
  static boolean covers(File workingFile) {
    return HELD.keySet().stream()
        .anyMatch(stem -> workingFile.getPath().startsWith(stem.getPath()));
  }

  @Override
  public void close() {
    file.delete();
    release();
  }

  private boolean lock() throws IOException {
    handle = new FileOutputStream(file);
    try {
      return handle.getChannel().tryLock() != null;
    } catch (IOException unsupported) {
      // Shared storage has no locks on some devices; there only this process is kept out.
      return true;
    }
  }

  private void release() {
    try {
      if (handle != null) handle.close();
    } catch (IOException ignored) {
      // Nothing was written through it.
    } finally {
      HELD.remove(stem);
      released.complete(null);
    }
  }
}
