package dev.fileferry.files;

import dev.fileferry.Call;
import dev.fileferry.Json;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;

/** Counts the bytes of one piece of work, over any number of files, and lets a watcher stop it. */
public final class Meter {
  /** Called after every buffer and while the work waits. Throwing stops the work. */
  public interface Watcher {
    /** {@code total} is null while it is unknown. */
    void moved(long bytes, Long total) throws IOException;
  }

  private final Watcher watcher;
  private final Call call;
  private volatile Closeable blocking = () -> {};
  private long bytes;
  private Long total;

  public Meter(Watcher watcher) {
    this(watcher, null);
  }

  private Meter(Watcher watcher, Call call) {
    this.watcher = watcher;
    this.call = call;
    if (call != null) call.onCancel(() -> blocking.close());
  }

  /** Stops when the call is cancelled, and sends it progress at most every {@code intervalMs}. */
  public static Meter of(Call call) {
    long interval = TimeUnit.MILLISECONDS.toNanos(call.args.optLong("intervalMs", Long.MAX_VALUE));
    return new Meter(
        new Watcher() {
          private long reportedAt = System.nanoTime();

          @Override
          public void moved(long bytes, Long total) {
            call.throwIfCancelled();
            if (bytes == 0 || System.nanoTime() - reportedAt < interval) return;
            reportedAt = System.nanoTime();
            call.progress(Json.object("bytes", bytes, "total", total));
          }
        },
        call);
  }

  /** For a step that stops with this work but is not what its progress is about. */
  public Meter uncounted() {
    return new Meter((moved, of) -> check(), call);
  }

  /** Announces the work, with its size if that is known. */
  public void start(Long total) throws IOException {
    this.total = total;
    if (call != null) call.progress(Json.object("bytes", 0, "total", total));
    check();
  }

  public void add(long count) throws IOException {
    bytes += count;
    check();
  }

  /** Throws if the work should stop. */
  public void check() throws IOException {
    watcher.moved(bytes, total);
  }

  public long bytes() {
    return bytes;
  }

  /** Opens the source so that a cancellation also ends a read that is blocked. */
  public InputStream open(Source source) throws IOException {
    InputStream input = source.open();
    blocking = input;
    try {
      check();
    } catch (IOException | RuntimeException stopped) {
      input.close();
      throw stopped;
    }
    return input;
  }

  /** Writes all of the source to {@code output}, which stays open, and returns the count. */
  public long pour(Source source, OutputStream output) throws IOException {
    long before = bytes;
    try (InputStream input = open(source)) {
      return Transfer.pour(input, output, moved -> add(before + moved - bytes));
    } catch (IOException failure) {
      check();
      throw failure;
    }
  }

  /** Copies the source and publishes it, or discards what was written. */
  public Transfer copy(Source source, Destination destination) throws IOException {
    long before = bytes;
    try (InputStream input = open(source)) {
      return Transfer.run(input, destination, moved -> add(before + moved - bytes));
    } catch (IOException failure) {
      check();
      throw failure;
    }
  }
}
