package dev.fileferry.files;

import android.content.Context;
import java.io.IOException;

/** Copies one file, which may be its own target under another name. */
final class FileCopy {
  private FileCopy() {}

  static Transfer run(Context context, Place from, Place to, Meter meter) throws IOException {
    if (to.file() != null || !mayBeSameFile(from, to)) return meter.copy(from, to.destination());
    // Opening a content URI empties it, so what may be its own source is read to safety first.
    try (Scratch safe = Scratch.inCache(context)) {
      Place copy = safe.fill(from, meter);
      // From here on the copy may be the only one, so nothing may stop the way back.
      return new Meter((bytes, total) -> {}).copy(copy, to.destination());
    }
  }

  /** One file can have many names, and only different sizes prove that two names are two files. */
  private static boolean mayBeSameFile(Place from, Place to) throws IOException {
    Long targetSize;
    try {
      targetSize = to.describe().size;
    } catch (IOException | RuntimeException missingOrWriteOnly) {
      return false;
    }
    if (targetSize != null && targetSize == 0) return false;
    Long sourceSize = from.describe().size;
    return sourceSize == null || targetSize == null || sourceSize.equals(targetSize);
  }
}
