package dev.fileferry.download;

import dev.fileferry.download.DownloadFailure.Code;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import okhttp3.Call;
import okhttp3.Cookie;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** One GET and its redirects. OkHttp's own following would carry an API key to another origin. */
final class RedirectChain {
  private final OkHttpClient client;
  private final DownloadOptions options;
  private final Control control;

  /** Cookies set on the way, by the scope that they were set for. */
  private final Map<String, Cookie> cookies = new LinkedHashMap<>();

  RedirectChain(OkHttpClient client, DownloadOptions options, Control control) {
    this.client = client;
    this.options = options;
    this.control = control;
  }

  /** The first reply that is not a redirect. {@code everywhere} goes to every origin. */
  Response follow(Headers everywhere) throws DownloadFailure {
    HttpUrl url = options.url;
    for (long hops = 0; ; hops++) {
      Response response = send(url, everywhere);
      String location = response.header("Location");
      if (!response.isRedirect() || location == null) return response;
      response.close();
      if (hops >= options.maxRedirects) {
        throw new DownloadFailure(
            Code.TOO_MANY_REDIRECTS,
            url.host() + " was still redirecting after " + hops + " hops.");
      }
      for (Cookie cookie : Cookie.parseAll(url, response.headers())) {
        cookies.put(scope(cookie, url) + " " + cookie.path() + " " + cookie.name(), cookie);
      }
      url = next(url, location);
    }
  }

  private HttpUrl next(HttpUrl from, String location) throws DownloadFailure {
    HttpUrl to = from.resolve(location);
    if (to == null) {
      throw new DownloadFailure(
          Code.BAD_RESPONSE, from.host() + " redirected to something that is not HTTP.");
    }
    if (from.isHttps() && !to.isHttps() && !options.allowInsecureRedirects) {
      throw new DownloadFailure(
          Code.INSECURE_REDIRECT,
          from.host() + " redirected from https to http. Set allowInsecureRedirects to follow it.");
    }
    return to;
  }

  private Response send(HttpUrl url, Headers everywhere) throws DownloadFailure {
    Headers.Builder headers = everywhere.newBuilder();
    if (origin(url).equals(origin(options.url))) headers.addAll(options.headers);
    // Compression would hide the length and break ranges.
    if (headers.get("Accept-Encoding") == null) headers.set("Accept-Encoding", "identity");
    String cookieHeader = cookieHeader(url, headers.get("Cookie"));
    if (!cookieHeader.isEmpty())
      headers.removeAll("Cookie").addUnsafeNonAscii("Cookie", cookieHeader);

    Call call = client.newCall(new Request.Builder().url(url).headers(headers.build()).build());
    control.watch(call);
    try {
      return call.execute();
    } catch (IOException error) {
      throw DownloadFailure.ofNetwork(url.host(), error);
    }
  }

  private String cookieHeader(HttpUrl url, String given) {
    StringJoiner header = new StringJoiner("; ");
    if (given != null) header.add(given);
    for (Map.Entry<String, Cookie> entry : cookies.entrySet()) {
      Cookie cookie = entry.getValue();
      boolean inScope = entry.getKey().startsWith(scope(cookie, url) + " ") && cookie.matches(url);
      if (inScope && cookie.expiresAt() > System.currentTimeMillis()) {
        header.add(cookie.name() + "=" + cookie.value());
      }
    }
    return header.toString();
  }

  /** A cookie stays with its origin unless it names a domain. */
  private static String scope(Cookie cookie, HttpUrl url) {
    return cookie.hostOnly() ? origin(url) : cookie.domain();
  }

  private static String origin(HttpUrl url) {
    return url.scheme() + "://" + url.host() + ":" + url.port();
  }
}
