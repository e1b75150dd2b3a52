package dev.fileferry.files;

import dev.fileferry.Call;
import dev.fileferry.Json;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import org.json.JSONObject;

/** A finished copy. The bytes stay on the native side; only counts cross the bridge. */
public final class Transfer {
  /** Watches a running copy. Throwing stops it. */
  public interface Observer {
    /** Called after every buffer, with the bytes so far. */
    void moved(long bytes) throws IOException;
  }

  /** Something that writes itself, and returns how many bytes that was. */
  public interface Content {
    long writeTo(OutputStream output) throws IOException;
  }

  private static final int FIRST_BUFFER_BYTES = 8 * 1024;
  private static final int BUFFER_BYTES = 256 * 1024;
  private static final int SLICE_BYTES = 4 * 1024 * 1024;

  /** The published path or URI. */
  public final String location;

  public final long bytes;

  public Transfer(String location, long bytes) {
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
    Meter meter = Meter.of(call);
    meter.start(call.args.has("intervalMs") ? source.describe().size : null);
    return meter.copy(source, destination);
  }

  /**
   * Copies all of {@code input} and publishes it, or discards what was written. The caller closes
   * the input.
   */
  public static Transfer run(InputStream input, Destination destination, Observer observer)
      throws IOException {
    // A source gives a FileInputStream only for a file: a pipe has no position.
    boolean inKernel = input instanceof FileInputStream && destination instanceof FileDestination;
    return write(
        destination,
        output -> {
          long sent =
              inKernel ? send((FileInputStream) input, (FileOutputStream) output, observer) : 0;
          return sent + pour(input, output, bytes -> observer.moved(sent + bytes));
        });
  }

  /** Publishes what {@code content} writes, or discards it. */
  public static Transfer write(Destination destination, Content content) throws IOException {
    boolean published = false;
    try {
      long bytes;
      try (OutputStream output = destination.open()) {
        bytes = content.writeTo(output);
        output.flush();
      }
      Transfer transfer = new Transfer(destination.publish(), bytes);
      published = true;
      return transfer;
    } finally {
      if (!published) destination.discard();
    }
  }

  /** Writes the rest of {@code input} to {@code output}, and returns the count. Closes neither. */
  public static long pour(InputStream input, OutputStream output, Observer observer)
      throws IOException {
    // A folder of small files would otherwise spend its time clearing large buffers.
    byte[] buffer = new byte[FIRST_BUFFER_BYTES];
    long bytes = 0;
    for (int count; (count = input.read(buffer)) >= 0; ) {
      output.write(buffer, 0, count);
      bytes += count;
      observer.moved(bytes);
      if (count == buffer.length && count < BUFFER_BYTES) buffer = new byte[BUFFER_BYTES];
    }
    // A cancelled pipe can end as if it were complete.
    observer.moved(bytes);
    return bytes;
  }

  /** Has the kernel copy what it can, and leaves the input at the rest. */
  private static long send(FileInputStream input, FileOutputStream output, Observer observer)
      throws IOException {
    FileChannel from = input.getChannel();
    FileChannel to = output.getChannel();
    long start = from.position();
    while (sendSlice(from, start + to.position(), to)) observer.moved(to.position());
    from.position(start + to.position());
    return to.position();
  }

  private static boolean sendSlice(FileChannel from, long at, FileChannel to) {
    try {
      return from.transferTo(at, SLICE_BYTES, to) > 0;
    } catch (IOException refused) {
      // Not every file system can. A real fault shows again when the rest is read and written.
      return false;
    }
  }
}
