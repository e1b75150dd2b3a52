package dev.fileferry.media;

import android.content.Context;
import android.os.Build;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Destination;
import dev.fileferry.files.FileNames;
import java.util.Locale;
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
    String type = typeOf(target, collection, name);
    return Build.VERSION.SDK_INT >= 29
        ? new PendingItem(
            context.getContentResolver(), collection.table(), folder.toString(), name, type)
        : new LegacyItem(context, collection.table(), folder.toString(), name, type);
  }

  /** The given type; else the name's or the source's, whichever the collection takes. */
  private static String typeOf(JSONObject target, MediaCollection collection, String name) {
    String given = essence(Json.text(target, "type"));
    String ofName = FileNames.typeOr(null, name);
    String ofSource = essence(Json.text(target, "sourceType"));
    // MediaStore adds the type's extension to a name that has another, as in "track.gpx.txt".
    boolean nameDecides =
        collection == MediaCollection.DOWNLOADS
            ? name.matches("(?s).+\\.\\w*[A-Za-z]\\w*")
            : collection.takes(ofName);
    boolean sourceFits = ofSource != null && collection.takes(ofSource);
    String type = given != null ? given : !nameDecides && sourceFits ? ofSource : ofName;
    if (collection.takes(type) || Build.VERSION.SDK_INT < 29) return type;
    throw new BridgeException(
        "INVALID_ARGUMENT",
        String.format(
            "\"%s\" has the type %s, and this collection takes only %s*. Pass its type, or use"
                + " the collection \"downloads\".",
            name, type, collection.typePrefix));
  }

  /** MediaStore knows a type only in its standard spelling, without parameters. */
  private static String essence(String type) {
    if (type == null) return null;
    String essence = type.replaceFirst("(?s);.*", "").trim().toLowerCase(Locale.ROOT);
    return essence.isEmpty() ? null : essence.equals("image/jpg") ? "image/jpeg" : essence;
  }

  private static String requireName(String name) {
    if (name != null && !name.matches("(?s)\\.{0,2}|.*[/\\x00].*")) return name;
    throw new BridgeException(
        "INVALID_ARGUMENT", "\"" + name + "\" cannot name a file or folder in shared storage.");
  }
}
