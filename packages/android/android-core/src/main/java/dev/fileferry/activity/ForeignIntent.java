package dev.fileferry.activity;

import android.content.ClipData;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import dev.fileferry.Json;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONObject;

/** An intent written by another app, as plain data, with the URIs in it that are safe to read. */
public final class ForeignIntent {
  /** Only these are read, since any other extra may be a class that this process cannot load. */
  private static final String[] EXTRAS = {
    Intent.EXTRA_STREAM,
    Intent.EXTRA_TEXT,
    Intent.EXTRA_HTML_TEXT,
    Intent.EXTRA_SUBJECT,
    Intent.EXTRA_TITLE,
    Intent.EXTRA_EMAIL,
    Intent.EXTRA_CC,
    Intent.EXTRA_BCC,
    Intent.EXTRA_MIME_TYPES,
    Intent.EXTRA_ALLOW_MULTIPLE
  };

  private static final int READ = Intent.FLAG_GRANT_READ_URI_PERMISSION;
  private static final int GRANT_FLAGS =
      READ
          | Intent.FLAG_GRANT_WRITE_URI_PERMISSION
          | Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION
          | Intent.FLAG_GRANT_PREFIX_URI_PERMISSION;

  private final Context context;
  private final int grantFlags;
  private final JSONObject json;

  /** Each accepted URI as it was sent, and the location to read it from. */
  private final Map<String, String> accepted = new LinkedHashMap<>();

  public ForeignIntent(Context context, Intent intent) {
    this.context = context.getApplicationContext();
    grantFlags = intent.getFlags() & GRANT_FLAGS;
    json =
        Json.object(
            "action", intent.getAction(),
            "type", intent.getType(),
            "flags", intent.getFlags(),
            "data", screened(intent.getDataString()),
            "extras", extras(intent),
            "clipData", clipData(intent.getClipData()));
  }

  /**
   * {@code intent} is a {@code LooseIntent}. TypeScript refuses every URI in it that {@code
   * accepted} lacks.
   */
  public JSONObject toJson() {
    return Json.object("intent", json, "accepted", new JSONObject(accepted));
  }

  /**
   * An intent's grants end with the activity that got it, and ours finish at once. A holder may
   * pass a grant on, so the app passes each to itself, which lasts until the device restarts.
   */
  public void keepAccess() {
    if (grantFlags == 0) return;
    for (String location : accepted.values()) {
      if (!location.startsWith("content://")) continue;
      // Android refuses the whole grant if one of its modes is not held.
      if (!grantToSelf(location, grantFlags)) grantToSelf(location, READ);
    }
  }

  private boolean grantToSelf(String uri, int flags) {
    try {
      context.grantUriPermission(context.getPackageName(), Uri.parse(uri), flags);
      return true;
    } catch (SecurityException notHeld) {
      return false;
    }
  }

  private JSONObject extras(Intent intent) {
    JSONObject extras = new JSONObject();
    for (String key : EXTRAS) {
      Object value = extra(intent, key);
      if (value instanceof Boolean) Json.put(extras, key, value);
      else if (value != null) Json.put(extras, key, texts(value, key.equals(Intent.EXTRA_STREAM)));
    }
    return extras;
  }

  @SuppressWarnings("deprecation") // Senders disagree on the types, so typed getters lose values.
  private static Object extra(Intent intent, String key) {
    try {
      Bundle extras = intent.getExtras();
      return extras == null ? null : extras.get(key);
    } catch (RuntimeException unparcelable) {
      // Before Android 13 one such extra spoils all. ClipData usually holds the same content.
      return null;
    }
  }

  private JSONArray texts(Object value, boolean areUris) {
    Collection<?> items =
        value instanceof Collection<?> many
            ? many
            : Arrays.asList(value instanceof Object[] array ? array : new Object[] {value});
    JSONArray texts = new JSONArray();
    for (Object item : items) {
      if (item instanceof CharSequence || item instanceof Uri)
        texts.put(areUris ? screened(item) : item.toString());
    }
    return texts;
  }

  private JSONObject clipData(ClipData clip) {
    if (clip == null) return null;
    JSONArray items = new JSONArray();
    for (int i = 0; i < clip.getItemCount(); i++) {
      ClipData.Item item = clip.getItemAt(i);
      String text = item.getText() == null ? null : item.getText().toString();
      items.put(
          Json.object("uri", screened(item.getUri()), "text", text, "html", item.getHtmlText()));
    }
    return Json.object("items", items);
  }

  private String screened(Object uri) {
    if (uri == null) return null;
    String text = uri.toString();
    String location = accepted.containsKey(text) ? null : ForeignUris.safeLocation(context, text);
    if (location != null) accepted.put(text, location);
    return text;
  }
}
