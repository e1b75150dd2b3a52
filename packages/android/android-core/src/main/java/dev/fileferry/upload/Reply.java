package dev.fileferry.upload;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.text.TextUtils;
import dev.fileferry.Json;
import dev.fileferry.download.ContentEncoding;
import dev.fileferry.http.Failure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import okhttp3.HttpUrl;
import okhttp3.MediaType;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSource;
import okio.ByteString;
import okio.Okio;
import okio.Source;
import org.json.JSONObject;

/** A server's answer to an upload, with no more of its body than the caller allows. */
final class Reply {
  private final Response response;
  private final String body;
  private final boolean truncated;

  /** The status stands even when the body breaks off: the upload has arrived all the same. */
  Reply(Response response, long maxBytes) {
    this.response = response;
    Buffer received = new Buffer();
    boolean whole = false;
    try (Source source = decoded(response)) {
      while (!whole && received.size() <= maxBytes) whole = source.read(received, 8192) < 0;
    } catch (IOException cut) {
      whole = false;
    }
    truncated = !whole;
    MediaType type = response.body().contentType();
    Charset charset = type == null ? UTF_8 : type.charset(UTF_8);
    ByteString kept = received.snapshot((int) Math.min(maxBytes, received.size()));
    String text = kept.string(charset);
    body = text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Source decoded(Response response) throws IOException {
    BufferedSource body = response.body().source();
    String encoding = ContentEncoding.of(response);
    if (encoding.isEmpty() || body.exhausted()) return body;
    return Okio.source(ContentEncoding.decode(body.inputStream(), encoding));
  }

  Failure toFailure() {
    return Failure.ofStatus(response).withBody(body);
  }

  /** For a yes that came while some of the body was still to be sent. */
  Failure toPrematureFailure() {
    return Failure.ofPrematureSuccess(response).withBody(body);
  }

  /** The {@code UploadResult}. {@code location} may be null. */
  JSONObject toResult(long bytes, HttpUrl location) {
    JSONObject headers = new JSONObject();
    for (String name : response.headers().names()) {
      String key = name.toLowerCase(Locale.ROOT);
      if (!key.equals("set-cookie"))
        Json.put(headers, key, TextUtils.join(", ", response.headers(name)));
    }
    return Json.object(
        "status", response.code(),
        "headers", headers,
        "body", body,
        "truncated", truncated,
        "bytes", bytes,
        "location", location == null ? null : location.toString());
  }
}
