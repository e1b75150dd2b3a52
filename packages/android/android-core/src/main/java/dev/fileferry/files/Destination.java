package dev.fileferry.files;

import android.content.Context;
import java.io.IOException;
import java.io.OutputStream;

/** Where a {@link Transfer} writes. It is opened once, then either published or discarded. */
public interface Destination {
  OutputStream open() throws IOException;

  /** Called once the stream is closed with all bytes written. Returns the resulting path or URI. */
  String publish() throws IOException;

  /**
   * Removes what was written, as far as this kind of destination can. Safe even if {@link #open}
   * failed.
   */
  void discard();

  static Destination of(Context context, Location location) {
    if (location.file != null) return new FileDestination(location.file);
    return new ContentDestination(context.getContentResolver(), location.uri);
  }
}
