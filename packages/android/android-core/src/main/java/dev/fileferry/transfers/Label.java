package dev.fileferry.transfers;

import dev.fileferry.Json;
import dev.fileferry.http.Failure;
import dev.fileferry.http.RequestOptions;
import org.json.JSONObject;

/** What tells one transfer from another, and holds no secret. */
final class Label {
  private static final int MAX_TEXT_LENGTH = 4096;

  final String id;

  /** For the notification; may be null. */
  final String title;

  private final String kind;
  private final String tag;

  Label(JSONObject json) throws Failure {
    id = json.optString("id");
    kind = json.optString("kind");
    // The id becomes a file's name.
    if (!id.matches("[\\w-]{1,64}") || !kind.matches("download|upload"))
      throw Failure.invalid("A transfer needs an id and a kind.");
    title = shortText(json, "title");
    tag = shortText(json, "tag");
  }

  boolean isUpload() {
    return kind.equals("upload");
  }

  JSONObject toJson() {
    return Json.object("id", id, "kind", kind, "title", title, "tag", tag);
  }

  private static String shortText(JSONObject json, String name) throws Failure {
    String text = RequestOptions.text(json, name, null);
    if (text == null || text.length() <= MAX_TEXT_LENGTH) return text;
    throw Failure.invalid(name + " can have at most " + MAX_TEXT_LENGTH + " characters.");
  }
}
