package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.download.DownloadFailure.Code;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Location;
import dev.fileferry.media.MediaStoreDestination;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.json.JSONObject;

/** Reads a download's {@code to}, {@code dir} or {@code media}. */
final class Targets {
  private Targets() {}

  static Target of(Context context, Call call, HttpUrl url) throws DownloadFailure {
    try {
      String to = call.optionalText("to");
      String dir = call.optionalText("dir");
      JSONObject media = call.args.optJSONObject("media");
      if (Stream.of(to, dir, media).filter(Objects::nonNull).count() != 1) {
        throw new DownloadFailure(Code.INVALID_ARGUMENT, "Pass exactly one of to, dir and media.");
      }
      if (media != null) return media(context, media, url);
      return to != null ? exactly(context, Location.parse(to)) : inFolder(Location.parse(dir), url);
    } catch (BridgeException invalid) {
      throw new DownloadFailure(Code.INVALID_ARGUMENT, invalid.getMessage());
    }
  }

  private static Target exactly(Context context, Location to) {
    if (to.file != null) return PathTarget.at(to.file);
    return new StagedTarget(context, to.uri.toString(), remote -> Destination.of(context, to));
  }

  private static Target inFolder(Location dir, HttpUrl url) throws DownloadFailure {
    if (dir.file != null) return PathTarget.inFolder(dir.file, url);
    throw new DownloadFailure(
        Code.INVALID_ARGUMENT,
        "dir must be a path. In a document tree, create the document and pass it as to.");
  }

  private static Target media(Context context, JSONObject media, HttpUrl url) {
    // Made once and dropped, so that a wrong collection is refused before the download and not
    // after it.
    mediaItem(context, media, "download", "");
    String identity =
        url + " " + media.opt("collection") + "/" + media.opt("folder") + "/" + media.opt("name");
    return new StagedTarget(
        context,
        identity,
        remote -> mediaItem(context, media, remote.safeName(), remote.contentType));
  }

  private static Destination mediaItem(
      Context context, JSONObject media, String suggestedName, String contentType) {
    String sourceType = contentType.replaceFirst("(?s);.*", "").trim().toLowerCase(Locale.ROOT);
    return MediaStoreDestination.of(
        context,
        Json.object(
            "collection", media.opt("collection"),
            "folder", media.opt("folder"),
            "name", media.optString("name", suggestedName),
            "type", media.opt("type"),
            "sourceType", sourceType.contains("/") ? sourceType : null));
  }
}
