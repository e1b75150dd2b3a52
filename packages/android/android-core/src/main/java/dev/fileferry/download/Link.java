package dev.fileferry.download;

import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** Tells a renewed link from a link to another file. */
final class Link {
  private static final Pattern SIGNING =
      Pattern.compile("(?i)x-(amz|goog)-.*|expires|signature|key-pair-id|policy|se|sig");

  private Link() {}

  /** The URL without the parameters that only sign it or make it expire. */
  static String identityOf(HttpUrl url) {
    HttpUrl.Builder rest = url.newBuilder();
    for (String name : url.queryParameterNames()) {
      if (SIGNING.matcher(name).matches()) rest.removeAllQueryParameters(name);
    }
    return rest.toString();
  }
}
