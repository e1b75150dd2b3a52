package dev.fileferry.files;

import dev.fileferry.Call;
import dev.fileferry.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/** A finished copy. The bytes stay on the native side; only counts cross the bridge. */
public final class Transfer {
  /** Watches a running copy. Throwing stops it. */
  public interface Observer {
    /** Called after every buffer, with the bytes so far. */
    void moved(long bytes) throws IOException;
  }

  private static final int BUFFER_BYTES = 256 * 1024;

  /** The published path or URI. */
  public final String location;

  public final long bytes;

  private Transfer(String location, long bytes) {
    this.location = location;
    this.bytes = bytes;
  }

  public JSONObject toJson() {
    return Json.object("location", location, "bytes", bytes);
  }

  /**
   * Copies for a call: cancellable, with progress throttled by time. The reply carries the last
   * count.
   */
  public static Transfer run(Source source, Destination destination, Call call) throws IOException {
    Long total = call.args.has("intervalMs") ? source.describe().size : null;
    long interval = TimeUnit.MILLISECONDS.toNanos(call.args.optLong("intervalMs", Long.MAX_VALUE));
    Observer reporter =
        new Observer() {
          private long reportedAt = System.nanoTime();

          @Override
          public void moved(long bytes) {
            call.throwIfCancelled();
            if (System.nanoTime() - reportedAt < interval) return;
            reportedAt = System.nanoTime();
            call.progress(Json.object("bytes", bytes, "total", total));
          }
        };
    try (InputStream input = source.open()) {
      call.onCancel(input);
      call.progress(Json.object("bytes", 0, "total", total));
      return run(input, destination, reporter);
    } catch (IOException failure) {
      call.throwIfCancelled();
      throw failure;
    }
  }

  /**
   * Copies all of {@code input} and publishes it, or discards what was written. The caller closes
   * the input.
   */
  public static Transfer run(InputStream input, Destination destination, Observer observer)
      throws IOException {
    boolean published = false;
    try {
      long bytes = 0;
      try (OutputStream output = destination.open()) {
        byte[] buffer = new byte[BUFFER_BYTES];
        for (int count; (count = input.read(buffer)) >= 0; ) {
          output.write(buffer, 0, count);
          bytes += count;
          observer.moved(bytes);
        }
        // A cancelled pipe can end as if it were complete.
        observer.moved(bytes);
        output.flush();
      }
      Transfer transfer = new Transfer(destination.publish(), bytes);
      published = true;
      return transfer;
    } finally {
      if (!published) destination.discard();
    }
  }
}
