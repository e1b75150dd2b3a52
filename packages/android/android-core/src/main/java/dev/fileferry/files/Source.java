package dev.fileferry.files;

import android.content.Context;
import dev.fileferry.Call;
import dev.fileferry.Json;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import org.json.JSONObject;

/** Content that can be described and read: a file, a bundled asset or a content URI. */
public interface Source {
  Details describe() throws IOException;

  InputStream open() throws IOException;

  static Source of(File file) {
    return new FileSource(file);
  }

  static Source of(Context context, Location location) {
    return location.file != null
        ? of(location.file)
        : new ContentSource(context.getContentResolver(), location.uri);
  }

  /** From a call's argument: a location, or {@code {"asset": name}}. */
  static Source of(Context context, Call call, String argument) {
    JSONObject bundled = call.args.optJSONObject(argument);
    String asset = bundled == null ? null : Json.text(bundled, "asset");
    return asset != null
        ? new AssetSource(context.getAssets(), asset)
        : of(context, Location.parse(call.text(argument)));
  }
}
