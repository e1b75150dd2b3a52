package dev.fileferry.download;

import dev.fileferry.Json;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.json.JSONArray;

/** Notices a web page that came in place of a binary file, as a login does. */
final class HtmlWarning {
  private static final Pattern BINARY_NAME =
      Pattern.compile(
          "(?is).*\\.(7z|aab|aar|apk|avi|avif|bin|bz2|db|docx?|epub|flac|gguf|gif|gz|heic|img|iso|jar"
              + "|jpe?g|m4a|mkv|mov|mp[34]|od[pst]|ogg|onnx|pdf|png|pptx?|rar|safetensors|so|sqlite"
              + "|tar|tflite|tgz|tiff?|ttf|wasm|wav|web[mp]|woff2?|xlsx?|xz|zip|zst)");

  private HtmlWarning() {}

  /** The result's {@code warnings}, or null when there is nothing to say. */
  static JSONArray of(HttpUrl url, RemoteFile file) {
    String name = SuggestedName.lastSegment(url);
    boolean isPage = file.contentType.matches("(?is)(text/html|application/xhtml\\+xml)\\b.*");
    // Scripts that hand out attachments under another name often leave their default type on them.
    boolean isAttachment = !file.name.equals(name) && BINARY_NAME.matcher(file.name).matches();
    if (!isPage || isAttachment || !BINARY_NAME.matcher(name).matches()) return null;
    String message =
        url.host()
            + " sent an HTML page for "
            + name
            + ". It may be a login, an error or a page about the file.";
    return new JSONArray().put(Json.object("code", "HTML_PAGE", "message", message));
  }
}
