package dev.fileferry.http;

import dev.fileferry.http.Failure.Code;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import okhttp3.Credentials;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import org.json.JSONObject;

/** The URL and the options that downloads and uploads share, checked and with their defaults. */
public final class RequestOptions {
  public final HttpUrl url;

  /** For the URL's own origin only. */
  public final Headers headers;

  public final long idleTimeoutMs;
  public final long priority;
  public final boolean background;
  public final boolean unmetered;
  public final boolean waitForNetwork;
  final long retries;
  final long retryDelayMs;
  final long maxWaitMs;
  final long maxRedirects;
  final boolean allowInsecureRedirects;
  final boolean appCookies;
  final boolean appClient;

  public RequestOptions(JSONObject json, long defaultIdleTimeoutMs) throws Failure {
    url = HttpUrl.parse(json.optString("url"));
    if (url == null)
      throw new Failure(Code.INVALID_URL, "Pass a whole URL that starts with http:// or https://.");
    headers = headers(json.optJSONObject("headers"), url);
    background = flag(json, "background", false);
    unmetered = flag(json, "unmetered", false);
    waitForNetwork = flag(json, "waitForNetwork", true);
    appCookies = flag(json, "appCookies", false);
    appClient = flag(json, "appClient", false);
    priority = number(json, "priority", Integer.MIN_VALUE, 0);
    // Nobody is there to try a background transfer again, so it sits out a server's restart.
    retries = number(json, "retries", 0, background ? 10 : 5);
    retryDelayMs = duration(json, "retryDelayMs", 0, 500);
    idleTimeoutMs = duration(json, "idleTimeoutMs", 1, defaultIdleTimeoutMs);
    long patience = Math.max(background ? 900_000 : 28_000, idleTimeoutMs * 14 / 10);
    maxWaitMs = duration(json, "maxWaitMs", 1, patience);
    maxRedirects = number(json, "maxRedirects", 0, 20);
    allowInsecureRedirects = json.optBoolean("allowInsecureRedirects");
  }

  public static long number(JSONObject json, String name, long least, long fallback)
      throws Failure {
    if (!json.has(name)) return fallback;
    if (json.opt(name) instanceof Number value && value.doubleValue() >= least)
      return value.longValue();
    throw Failure.invalid(name + " must be a number, " + least + " or more.");
  }

  public static boolean flag(JSONObject json, String name, boolean fallback) throws Failure {
    if (!json.has(name)) return fallback;
    if (json.opt(name) instanceof Boolean value) return value;
    throw Failure.invalid(name + " must be true or false.");
  }

  public static String text(JSONObject json, String name, String fallback) throws Failure {
    if (json.isNull(name)) return fallback;
    if (json.opt(name) instanceof String value) return value;
    throw Failure.invalid(name + " must be a string.");
  }

  /** Refuses headers whose names match {@code pattern}, as the transfer sets them. */
  public void refuseHeaders(String pattern) throws Failure {
    for (String name : headers.names()) {
      if (name.matches("(?i)" + pattern))
        throw Failure.invalid("The " + name + " header is set by the transfer itself.");
    }
  }

  private static Headers headers(JSONObject given, HttpUrl url) throws Failure {
    Headers.Builder headers = new Headers.Builder().set("Accept", "*/*");
    if (!url.username().isEmpty() || !url.password().isEmpty()) {
      headers.set(
          "Authorization",
          Credentials.basic(url.username(), url.password(), StandardCharsets.UTF_8));
    }
    if (given == null) return headers.build();
    for (Iterator<String> names = given.keys(); names.hasNext(); ) {
      String name = names.next();
      try {
        headers.set(name, given.optString(name));
      } catch (IllegalArgumentException error) {
        // OkHttp's message quotes the value, which may be a secret.
        throw Failure.invalid(
            "The header " + JSONObject.quote(name) + " has a character that HTTP does not allow.");
      }
    }
    return headers.build();
  }

  /** OkHttp takes no timeout above 24 days, which is as good as none. */
  private static long duration(JSONObject json, String name, long least, long fallback)
      throws Failure {
    return Math.min(number(json, name, least, fallback), Integer.MAX_VALUE);
  }
}
