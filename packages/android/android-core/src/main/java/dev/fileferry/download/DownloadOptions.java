package dev.fileferry.download;

import dev.fileferry.download.DownloadFailure.Code;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Locale;
import okhttp3.Credentials;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import org.json.JSONObject;

/** The URL and the {@code TransferOptions} of one download, checked and with their defaults. */
final class DownloadOptions {
  final HttpUrl url;

  /** For the URL's own origin only. */
  final Headers headers;

  /** Lower-case hex, or null. */
  final String sha256;

  /** Null leaves the choice to the file's name and type. */
  final Boolean decode;

  final long maxBytes;
  final long retries;
  final long retryDelayMs;
  final long idleTimeoutMs;
  final long maxWaitMs;
  final long maxRedirects;
  final boolean allowInsecureRedirects;

  DownloadOptions(JSONObject json) throws DownloadFailure {
    url = HttpUrl.parse(json.optString("url"));
    if (url == null) {
      throw new DownloadFailure(
          Code.INVALID_URL, "Pass a whole URL that starts with http:// or https://.");
    }
    headers = headers(json.optJSONObject("headers"), url);
    sha256 = json.has("sha256") ? json.optString("sha256").trim().toLowerCase(Locale.ROOT) : null;
    if (sha256 != null && !sha256.matches("[0-9a-f]{64}"))
      throw invalid("sha256 must be 64 hex digits.");
    decode = json.isNull("decode") ? null : json.optBoolean("decode");
    maxBytes = number(json, "maxBytes", 0, Long.MAX_VALUE);
    retries = number(json, "retries", 0, 5);
    retryDelayMs = duration(json, "retryDelayMs", 0, 500);
    idleTimeoutMs = duration(json, "idleTimeoutMs", 1, 20_000);
    maxWaitMs = duration(json, "maxWaitMs", 1, Math.max(28_000, idleTimeoutMs * 14 / 10));
    maxRedirects = number(json, "maxRedirects", 0, 20);
    allowInsecureRedirects = json.optBoolean("allowInsecureRedirects");
  }

  private static Headers headers(JSONObject given, HttpUrl url) throws DownloadFailure {
    Headers.Builder headers = new Headers.Builder().set("Accept", "*/*");
    if (!url.username().isEmpty() || !url.password().isEmpty()) {
      headers.set(
          "Authorization",
          Credentials.basic(url.username(), url.password(), StandardCharsets.UTF_8));
    }
    if (given == null) return headers.build();
    for (Iterator<String> names = given.keys(); names.hasNext(); ) {
      String name = names.next();
      if (name.matches("(?i)(if-)?range"))
        throw invalid("The " + name + " header is set by the download itself.");
      try {
        headers.set(name, given.optString(name));
      } catch (IllegalArgumentException error) {
        // OkHttp's message quotes the value, which may be a secret.
        throw invalid(
            "The header " + JSONObject.quote(name) + " has a character that HTTP does not allow.");
      }
    }
    return headers.build();
  }

  private static long number(JSONObject json, String name, long least, long fallback)
      throws DownloadFailure {
    if (!json.has(name)) return fallback;
    if (json.opt(name) instanceof Number value && value.doubleValue() >= least)
      return value.longValue();
    throw invalid(name + " must be a number, " + least + " or more.");
  }

  /** OkHttp takes no timeout above 24 days, which is as good as none. */
  private static long duration(JSONObject json, String name, long least, long fallback)
      throws DownloadFailure {
    return Math.min(number(json, name, least, fallback), Integer.MAX_VALUE);
  }

  private static DownloadFailure invalid(String message) {
    return new DownloadFailure(Code.INVALID_ARGUMENT, message);
  }
}
