package dev.fileferry.activity;

import android.content.ClipData;
import android.content.Intent;
import android.net.Uri;
import dev.fileferry.Json;
import java.util.ArrayList;
import java.util.Iterator;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** Makes a real intent from the {@code Intent} type of {@code @fileferry/intents}. */
public final class IntentBuilder {
  private IntentBuilder() {}

  public static Intent build(JSONObject json) throws JSONException {
    Intent intent =
        new Intent(Json.text(json, "action"))
            .setDataAndType(uri(json, "data"), Json.text(json, "type"))
            .setPackage(Json.text(json, "package"))
            .setFlags(json.optInt("flags"));
    for (String category : Json.texts(json, "categories")) intent.addCategory(category);
    JSONObject extras = json.optJSONObject("extras");
    if (extras != null) {
      for (Iterator<String> keys = extras.keys(); keys.hasNext(); )
        putExtra(intent, extras, keys.next());
    }
    if (json.has("clipData")) intent.setClipData(clipData(json.getJSONObject("clipData")));
    return intent;
  }

  private static void putExtra(Intent intent, JSONObject extras, String key) throws JSONException {
    Object value = extras.get(key);
    if (value instanceof Boolean flag) intent.putExtra(key, flag.booleanValue());
    else if (value instanceof Integer number) intent.putExtra(key, number.intValue());
    else if (value instanceof Long number) intent.putExtra(key, number.longValue());
    else if (value instanceof Double number) intent.putExtra(key, number.doubleValue());
    else if (value instanceof String text) intent.putExtra(key, text);
    else if (value instanceof JSONObject wrapped) {
      if (wrapped.has("uri")) intent.putExtra(key, uri(wrapped, "uri"));
      else intent.putExtra(key, build(wrapped.getJSONObject("intent")));
    } else if (value instanceof JSONArray list && list.opt(0) instanceof JSONObject) {
      ArrayList<Uri> uris = new ArrayList<>();
      for (JSONObject wrapped : Json.objects(extras, key)) uris.add(uri(wrapped, "uri"));
      intent.putParcelableArrayListExtra(key, uris);
    } else intent.putExtra(key, Json.texts(extras, key).toArray(new String[0]));
  }

  private static ClipData clipData(JSONObject json) {
    ClipData clip = null;
    for (JSONObject each : Json.objects(json, "items")) {
      ClipData.Item item =
          new ClipData.Item(
              Json.text(each, "text"), Json.text(each, "html"), null, uri(each, "uri"));
      if (clip == null)
        clip = new ClipData("", Json.texts(json, "mimeTypes").toArray(new String[0]), item);
      else clip.addItem(item);
    }
    return clip;
  }

  private static Uri uri(JSONObject json, String key) {
    String text = Json.text(json, key);
    return text == null ? null : Uri.parse(text);
  }
}
