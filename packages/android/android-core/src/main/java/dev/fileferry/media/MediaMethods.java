package dev.fileferry.media;

import android.content.Context;
import dev.fileferry.Call;
import dev.fileferry.Methods;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Source;
import dev.fileferry.files.Transfer;
import java.io.IOException;

/** Saves content into the user's shared collections, and finds the picker for them. */
public final class MediaMethods {
  private MediaMethods() {}

  public static void register(Methods methods) {
    methods.addBulk("media.save", call -> save(methods.context, call));
    methods.add("media.picker", call -> PhotoPicker.find(methods.context));
  }

  private static Object save(Context context, Call call) throws IOException {
    Destination destination = MediaStoreDestination.of(context, call.object("to"));
    return Transfer.run(Source.of(context, call, "from"), destination, call).toJson();
  }
}
