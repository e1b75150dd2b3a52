package dev.fileferry.download;

import dev.fileferry.Json;
import dev.fileferry.files.SafeName;
import dev.fileferry.http.RestartReason;
import java.util.Date;
import java.util.List;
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

  /** An ETag or a date; empty when nothing could prove a later reply to be the same file. */
  private String validator;

  final String encoding;
  final String contentType;

  /** The name that the server suggests, not yet made safe. */
  final String name;

  /** The size as sent, or -1 until it is known. */
  long total;

  /** {@code visited} is the URL that was asked for, and each that it redirected to. */
  RemoteFile(List<HttpUrl> visited, Response response, long total) {
    HttpUrl answered = response.request().url();
    source = hash(Link.identityOf(visited.get(0)));
    // The query is left out: a signed link differs there on every visit.
    resource = hash(answered.newBuilder().query(null).fragment(null).toString());
    etag = response.header("ETag", "");
    lastModified = response.header("Last-Modified", "");
    validator = validatorOf(response);
    encoding = ContentEncoding.of(response);
    contentType = response.header("Content-Type", "");
    name = SuggestedName.of(response.header("Content-Disposition", ""), visited);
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

  /** Whether a reply to {@code url} could show by its headers that it is this file. */
  boolean isProvableAt(HttpUrl url) {
    // The first release hashed the link with its signature.
    return hasValidator()
        && (source.equals(hash(Link.identityOf(url))) || source.equals(hash(url.toString())));
  }

  boolean hasValidator() {
    return !validator.isEmpty();
  }

  /** For when bytes of unproven origin are added: then only a checksum can vouch for the whole. */
  void dropValidator() {
    validator = "";
  }

  /** Null when there is none: RFC 9110 allows no date beside an ETag, even a weak one. */
  String ifRange() {
    return etag.isEmpty() || validator.equals(etag) ? validator : null;
  }

  /** Whether {@code later} has a size and an encoding that this file could have. */
  boolean fits(RemoteFile later) {
    return encoding.equals(later.encoding)
        && (total < 0 || later.total < 0 || total == later.total);
  }

  /**
   * Why the bytes of {@code later} cannot be joined to this file's, or null when they can. {@code
   * passedIfRange} says that the server sent a range on that condition.
   */
  RestartReason conflictWith(RemoteFile later, boolean passedIfRange) {
    boolean byTag = validator.equals(etag);
    if (!resource.equals(later.resource)
        || !fits(later)
        || differ(etag, later.etag)
        || (!byTag && differ(lastModified, later.lastModified))) {
      return RestartReason.CHANGED;
    }
    // A 206 must repeat an ETag, but need not repeat a date.
    boolean proven =
        byTag
            ? validator.equals(later.etag)
            : passedIfRange || validator.equals(later.lastModified);
    return proven ? null : RestartReason.UNPROVEN;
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
