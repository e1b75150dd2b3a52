package dev.fileferry.files;

import android.content.Context;
import java.io.Closeable;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;

/** A name for a file or a folder that is needed only for a while. Closing removes what it names. */
public final class Scratch implements Closeable {
  public final File file;

  /** A hidden name in {@code folder}, from where it can be renamed into place. */
  public Scratch(File folder) throws IOException {
    Disk.makeFolder(folder);
    file = new File(folder, ".fileferry-" + UUID.randomUUID() + ".tmp");
  }

  /** In the app's cache, where the system clears what a killed process leaves. */
  public static Scratch inCache(Context context) throws IOException {
    return new Scratch(new File(context.getCacheDir(), "fileferry"));
  }

  /** Copies the source here without syncing, and returns the copy. */
  public Place fill(Source source, Meter meter) throws IOException {
    try (OutputStream output = new FileOutputStream(file)) {
      meter.pour(source, output);
    }
    return Place.of(file);
  }

  @Override
  public void close() throws IOException {
    Place.of(file).delete(true);
  }
}
