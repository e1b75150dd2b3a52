package dev.fileferry.content;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.files.Meter;
import dev.fileferry.files.Place;
import dev.fileferry.files.Scratch;
import dev.fileferry.files.Transfer;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;

/** Writes at a position in a file, or at its end, and leaves the rest as it is. */
final class Patch {
  /** Finding the end and writing there are two steps, and one file has many names. */
  private static final Object PATHS = new Object();

  private static final Object PROVIDERS = new Object();

  private final Context context;
  private final Place place;
  private final Long start;

  /** A null {@code start} appends. */
  Patch(Context context, Place place, Long start) {
    this.context = context;
    this.place = place;
    this.start = start;
  }

  /** Makes the file if it is missing, and returns its location. */
  String apply(InputStream content) throws IOException {
    synchronized (place.file() != null ? PATHS : PROVIDERS) {
      if (place.find() == null) {
        positionIn(0);
        return Transfer.run(content, place.destination(), moved -> {}).location;
      }
      try (FileOutputStream output = place.openInPlace()) {
        if (output != null) write(output, content, place.file() != null);
        else rewrite(content);
      }
      return place.location();
    }
  }

  private void write(FileOutputStream output, InputStream content, boolean sync)
      throws IOException {
    FileChannel channel = output.getChannel();
    long size = channel.size();
    channel.position(positionIn(size));
    try {
      Transfer.pour(content, output, moved -> {});
      if (sync) output.getFD().sync();
    } catch (IOException failure) {
      channel.truncate(size);
      throw failure;
    }
  }

  /** For a provider that only streams: change a copy, and write all of that back. */
  private void rewrite(InputStream content) throws IOException {
    Meter meter = new Meter((bytes, total) -> {});
    try (Scratch scratch = Scratch.inCache(context)) {
      Place copy = scratch.fill(place, meter);
      try (FileOutputStream output = copy.openInPlace()) {
        write(output, content, false);
      }
      meter.copy(copy, place.destination());
    }
  }

  private long positionIn(long size) {
    if (start == null) return size;
    if (start <= size) return start;
    throw new BridgeException(
        "INVALID_ARGUMENT", "start is " + start + ", but " + place + " has " + size + " bytes.");
  }
}
