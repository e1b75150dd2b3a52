package dev.fileferry.download;

import dev.fileferry.Json;
import dev.fileferry.files.SafeName;
import java.util.Date;
import okhttp3.HttpUrl;
import okhttp3.Response;
import okio.ByteString;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * What a reply says about the file behind it: enough to tell whether another reply is the same
 * file.
 */
final class RemoteFile {
  /** URLs are kept as hashes, because they can carry credentials. */
  private final String source;

  private final String resource;
  private final String etag;
  private final String lastModified;

  /** What to send as If-Range; empty when nothing could prove a later reply to be the same file. */
  final String validator;

  final String encoding;
  final String contentType;

  /** The name that the server suggests, not yet made safe. */
  final String name;

  /** The size as sent, or -1 until it is known. */
  long total;

  RemoteFile(HttpUrl asked, Response response, long total) {
    HttpUrl answered = response.request().url();
    source = hash(asked.toString());
    // The query is left out: a signed link differs there on every visit.
    resource = hash(answered.newBuilder().query(null).fragment(null).toString());
    etag = response.header("ETag", "");
    lastModified = response.header("Last-Modified", "");
    validator = validatorOf(response);
    encoding = ContentEncoding.of(response);
    contentType = response.header("Content-Type", "");
    name = SuggestedName.of(response.header("Content-Disposition", ""), answered);
    this.total = total;
  }

  RemoteFile(JSONObject json) throws JSONException {
    source = json.getString("source");
    resource = json.getString("resource");
    etag = json.getString("etag");
    lastModified = json.getString("lastModified");
    validator = json.getString("validator");
    encoding = json.getString("encoding");
    contentType = json.getString("contentType");
    name = json.getString("name");
    total = json.getLong("total");
  }

  JSONObject toJson() {
    return Json.object(
        "source", source,
        "resource", resource,
        "etag", etag,
        "lastModified", lastModified,
        "validator", validator,
        "encoding", encoding,
        "contentType", contentType,
        "name", name,
        "total", total);
  }

  String safeName() {
    return SafeName.of(name, "download");
  }

  boolean cameFrom(HttpUrl url) {
    return source.equals(hash(url.toString()));
  }

  /** Why the bytes of {@code later} cannot be joined to this file's, or null when they can. */
  RestartReason conflictWith(RemoteFile later) {
    boolean byTag = validator.equals(etag);
    if (!resource.equals(later.resource)
        || !encoding.equals(later.encoding)
        || (total >= 0 && later.total >= 0 && total != later.total)
        || differ(etag, later.etag)
        || (!byTag && differ(lastModified, later.lastModified))) {
      return RestartReason.CHANGED;
    }
    return validator.equals(byTag ? later.etag : later.lastModified)
        ? null
        : RestartReason.UNPROVEN;
  }

  static String hash(String text) {
    return ByteString.encodeUtf8(text).sha256().hex();
  }

  private static boolean differ(String one, String other) {
    return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
  }

  private static String validatorOf(Response response) {
    String etag = response.header("ETag", "");
    if (!etag.startsWith("W/") && isSendable(etag)) return etag;
    Date modified = response.headers().getDate("Last-Modified");
    Date served = response.headers().getDate("Date");
    // A file served in the second it was changed may change again under the same date.
    boolean settled = modified != null && served != null && served.after(modified);
    String date = response.header("Last-Modified", "");
    return settled && isSendable(date) ? date : "";
  }

  private static boolean isSendable(String value) {
    return value.matches("[ -~]+");
  }
}
