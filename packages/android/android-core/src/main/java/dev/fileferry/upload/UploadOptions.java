package dev.fileferry.upload;

import dev.fileferry.http.Failure;
import dev.fileferry.http.RequestOptions;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.json.JSONObject;

/** The options that only an upload has, checked and with their defaults. */
final class UploadOptions {
  /** The reply crosses the bridge in one piece. */
  private static final long LARGEST_REPLY_BYTES = 4 * 1024 * 1024;

  final String format;
  final String method;
  final String field;
  final Map<String, String> fields = new LinkedHashMap<>();

  /** Null leaves it to the source. So it does for {@link #type}. */
  final String name;

  final String type;
  final long chunkBytes;
  final long maxReplyBytes;

  UploadOptions(JSONObject json) throws Failure {
    format = choice(json, "format", "raw", "multipart", "tus");
    method = choice(json, "method", "POST", "PUT", "PATCH");
    requireFormat(json, "method", "raw|multipart");
    requireFormat(json, "field", "multipart");
    requireFormat(json, "fields", "multipart|tus");
    requireFormat(json, "chunkBytes", "tus");
    field = RequestOptions.text(json, "field", "file");
    name = RequestOptions.text(json, "name", null);
    type = RequestOptions.text(json, "type", null);
    if (type != null && !Uploads.isMediaType(type))
      throw Failure.invalid("type must be a MIME type, such as image/png.");
    chunkBytes = RequestOptions.number(json, "chunkBytes", 1, Long.MAX_VALUE);
    maxReplyBytes = RequestOptions.number(json, "maxReplyBytes", 0, 64 * 1024);
    if (maxReplyBytes > LARGEST_REPLY_BYTES)
      throw Failure.invalid("maxReplyBytes can be at most " + LARGEST_REPLY_BYTES + ".");
    if (json.has("fields")) readFields(json.optJSONObject("fields"));
  }

  private void readFields(JSONObject given) throws Failure {
    if (given == null) throw Failure.invalid("fields must be an object of strings.");
    for (Iterator<String> names = given.keys(); names.hasNext(); ) {
      String key = names.next();
      if (!(given.opt(key) instanceof String value))
        throw Failure.invalid("The field " + JSONObject.quote(key) + " must be a string.");
      if (format.equals("tus") && !key.matches("[!-+\\--~]+")) {
        throw Failure.invalid(
            "tus allows only ASCII, and no space or comma, in the name of the field "
                + JSONObject.quote(key)
                + ".");
      }
      fields.put(key, value);
    }
  }

  private void requireFormat(JSONObject json, String option, String formats) throws Failure {
    if (json.has(option) && !format.matches(formats))
      throw Failure.invalid(option + " needs the format " + formats.replace("|", " or ") + ".");
  }

  /** The first of {@code allowed} is the default. */
  private static String choice(JSONObject json, String name, String... allowed) throws Failure {
    String value = RequestOptions.text(json, name, allowed[0]);
    if (Arrays.asList(allowed).contains(value)) return value;
    throw Failure.invalid(name + " must be one of " + Arrays.toString(allowed) + ".");
  }
}
