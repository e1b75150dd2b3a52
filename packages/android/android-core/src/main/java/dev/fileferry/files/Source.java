package dev.fileferry.files;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;

/** Content that can be described and read: a file, a bundled asset or a content URI. */
public interface Source {
  Details describe() throws IOException;

  InputStream open() throws IOException;

  static Source of(File file) {
    return Place.of(file);
  }

  static Source of(Context context, Location location) {
    return Place.of(context, location, new Meter((bytes, total) -> {}));
  }

  /** From a call's argument, in any of the forms that {@link Place} takes. */
  static Source of(Context context, Call call, String argument) {
    try {
      return Place.of(context, call, argument);
    } catch (IOException failure) {
      throw BridgeException.from(failure);
    }
  }
}
