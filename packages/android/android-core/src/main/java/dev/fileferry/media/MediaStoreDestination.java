package dev.fileferry.media;

import android.content.Context;
import android.os.Build;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Destination;
import dev.fileferry.files.FileNames;
import org.json.JSONObject;

/**
 * A new item in a shared collection. Other apps see it only when whole, and it never replaces
 * another.
 */
public final class MediaStoreDestination {
  private MediaStoreDestination() {}

  /** {@code target} is a {@code MediaTarget} of {@code src/files/media.ts}, with its name. */
  public static Destination of(Context context, JSONObject target) {
    MediaCollection collection = MediaCollection.named(Json.text(target, "collection"));
    String name = requireName(Json.text(target, "name"));
    StringBuilder folder = new StringBuilder(collection.folder);
    String below = Json.text(target, "folder");
    for (String segment : below == null ? new String[0] : below.split("/"))
      folder.append('/').append(requireName(segment));
    String type = FileNames.typeOr(Json.text(target, "type"), name);
    if (type.equals(FileNames.UNKNOWN_TYPE) && target.has("sourceType"))
      type = Json.text(target, "sourceType");
    return Build.VERSION.SDK_INT >= 29
        ? new PendingItem(
            context.getContentResolver(), collection.table(), folder.toString(), name, type)
        : new LegacyItem(context, collection.table(), folder.toString(), name, type);
  }

  private static String requireName(String name) {
    if (name != null && !name.matches("(?s)\\.{0,2}|.*[/\\x00].*")) return name;
    throw new BridgeException(
        "INVALID_ARGUMENT", "\"" + name + "\" cannot name a file or folder in shared storage.");
  }
}
