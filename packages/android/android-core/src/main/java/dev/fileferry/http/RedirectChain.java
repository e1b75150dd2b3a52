package dev.fileferry.http;

import dev.fileferry.http.Failure.Code;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import okhttp3.Cookie;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;

/**
 * Requests and their redirects. OkHttp's own following would carry an API key to another origin.
 */
public final class RedirectChain {
  /** Hears that a request was turned away, before it is sent to the next place. */
  public interface Observer {
    void redirected() throws Failure;
  }

  /** The caller's headers that hold no secret, and so follow a redirect to anywhere. */
  private static final String HARMLESS =
      "(?i)user-agent|accept(-language|-encoding)?|cache-control";

  private final Line line;
  private final Observer observer;
  private final RequestOptions options;

  /** Cookies set on the way, by the scope that they were set for. */
  private final Map<String, Cookie> cookies = new LinkedHashMap<>();

  /** Every URL asked so far, in order. */
  public final List<HttpUrl> visited = new ArrayList<>();

  public RedirectChain(Line line) {
    this(line, () -> {});
  }

  public RedirectChain(Line line, Observer observer) {
    this.line = line;
    this.observer = observer;
    options = line.session.options;
  }

  /** The first reply that is not a redirect. The request's own headers go to every origin. */
  public Response follow(Request request) throws Failure {
    HttpUrl url = request.url();
    for (long hops = 0; ; hops++) {
      visited.add(url);
      Response response =
          line.send(request.newBuilder().url(url).headers(headers(request, url)).build());
      String location = response.header("Location");
      // Only 307 and 308 say that a body was not applied, and should be sent elsewhere.
      boolean follows =
          request.body() == null
              ? response.isRedirect()
              : response.code() >= 307 && response.isRedirect();
      try {
        keepCookies(url, response.headers());
      } catch (Failure failure) {
        response.close();
        throw failure;
      }
      if (!follows || location == null) return response;
      response.close();
      observer.redirected();
      if (hops >= options.maxRedirects) {
        throw new Failure(
            Code.TOO_MANY_REDIRECTS,
            url.host() + " was still redirecting after " + hops + " hops.");
      }
      url = resolve(url, location);
    }
  }

  /** Where a Location header from {@code from} leads, if the transfer may go there. */
  public HttpUrl resolve(HttpUrl from, String location) throws Failure {
    HttpUrl to = from.resolve(location);
    if (to == null)
      throw new Failure(
          Code.BAD_RESPONSE, from.host() + " redirected to something that is not HTTP.");
    if (from.isHttps() && !to.isHttps() && !options.allowInsecureRedirects) {
      throw new Failure(
          Code.INSECURE_REDIRECT,
          from.host() + " redirected from https to http. Set allowInsecureRedirects to follow it.");
    }
    return to;
  }

  private Headers headers(Request request, HttpUrl url) throws Failure {
    Headers.Builder headers = new Headers.Builder();
    boolean ownOrigin = origin(url).equals(origin(options.url));
    for (String name : options.headers.names()) {
      if (ownOrigin || name.matches(HARMLESS)) headers.set(name, options.headers.get(name));
    }
    for (String name : request.headers().names()) headers.set(name, request.header(name));
    // Compression would hide the length and break ranges.
    if (headers.get("Accept-Encoding") == null) headers.set("Accept-Encoding", "identity");
    String cookieHeader = cookieHeader(url, headers.get("Cookie"));
    if (!cookieHeader.isEmpty())
      headers.removeAll("Cookie").addUnsafeNonAscii("Cookie", cookieHeader);
    return headers.build();
  }

  private void keepCookies(HttpUrl url, Headers headers) throws Failure {
    if (options.appCookies) {
      AppCookies.save(url, headers.values("Set-Cookie"));
      return;
    }
    List<Cookie> set = Cookie.parseAll(url, headers);
    if (!set.isEmpty()) line.clientCookies.saveFromResponse(url, set);
    for (Cookie cookie : set)
      cookies.put(scope(cookie, url) + " " + cookie.path() + " " + cookie.name(), cookie);
  }

  private String cookieHeader(HttpUrl url, String given) throws Failure {
    StringJoiner header = new StringJoiner("; ");
    if (given != null) header.add(given);
    if (options.appCookies) {
      String stored = AppCookies.headerFor(url);
      return (stored == null || stored.isEmpty() ? header : header.add(stored)).toString();
    }
    List<Cookie> ofClient = line.clientCookies.loadForRequest(url);
    for (Cookie cookie : ofClient) header.add(cookie.name() + "=" + cookie.value());
    for (Map.Entry<String, Cookie> entry : cookies.entrySet()) {
      Cookie cookie = entry.getValue();
      boolean inScope = entry.getKey().startsWith(scope(cookie, url) + " ") && cookie.matches(url);
      if (inScope && cookie.expiresAt() > System.currentTimeMillis() && !ofClient.contains(cookie))
        header.add(cookie.name() + "=" + cookie.value());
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
