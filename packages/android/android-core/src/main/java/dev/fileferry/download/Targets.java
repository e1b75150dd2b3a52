package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Location;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.RequestOptions;
import dev.fileferry.http.Session;
import dev.fileferry.media.MediaStoreDestination;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.json.JSONObject;

/** Reads a download's {@code to}, {@code dir} or {@code media}. */
final class Targets {
  private Targets() {}

  static Target of(Context context, JSONObject args, Session session) throws Failure {
    HttpUrl url = session.options.url;
    try {
      String to = RequestOptions.text(args, "to", null);
      String dir = RequestOptions.text(args, "dir", null);
      JSONObject media = args.optJSONObject("media");
      if (Stream.of(to, dir, media).filter(Objects::nonNull).count() != 1) {
        throw new Failure(Code.INVALID_ARGUMENT, "Pass exactly one of to, dir and media.");
      }
      if (RequestOptions.flag(args, "extract", false)) {
        if (to == null) throw Failure.invalid("With extract, pass the folder as to.");
        return new FolderTarget(context, Location.parse(to), args, session.control);
      }
      if (args.has("strip")) throw Failure.invalid("strip needs extract.");
      if (media != null) return media(context, media, url);
      return to != null ? exactly(context, Location.parse(to)) : inFolder(Location.parse(dir), url);
    } catch (BridgeException invalid) {
      throw new Failure(Code.INVALID_ARGUMENT, invalid.getMessage());
    }
  }

  private static Target exactly(Context context, Location to) {
    if (to.file != null) return PathTarget.at(to.file);
    return new StagedTarget(
        context, to.uri.toString(), to.uri.toString(), new DocumentOpener(context, to));
  }

  private static Target inFolder(Location dir, HttpUrl url) throws Failure {
    if (dir.file != null) return PathTarget.inFolder(dir.file, url);
    throw new Failure(
        Code.INVALID_ARGUMENT,
        "dir must be a path. In a document tree, create the document and pass it as to.");
  }

  private static Target media(Context context, JSONObject media, HttpUrl url) {
    // Made once and dropped, so that a wrong collection is refused before the download and not
    // after it.
    String family = media.optString("collection").replaceFirst("s$", "");
    mediaItem(context, media, "download", family + "/unknown");
    String item =
        " " + media.opt("collection") + "/" + media.opt("folder") + "/" + media.opt("name");
    return new StagedTarget(
        context,
        Link.identityOf(url) + item,
        url + item,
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
