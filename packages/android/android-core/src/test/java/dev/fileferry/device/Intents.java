package dev.fileferry.device;

import android.content.ClipData;
import android.content.Intent;
import android.net.Uri;
import android.os.Bundle;
import android.os.Parcel;
import dev.fileferry.Json;
import java.util.Collection;
import java.util.List;
import org.json.JSONArray;
import org.json.JSONObject;

/** Intents as another process would see them. */
final class Intents {
  private Intents() {}

  /**
   * A copy made the way Android makes one, so that nothing gets through that a parcel would lose.
   */
  static Intent parcelled(Intent intent) {
    Parcel parcel = Parcel.obtain();
    intent.writeToParcel(parcel, 0);
    parcel.setDataPosition(0);
    return Intent.CREATOR.createFromParcel(parcel);
  }

  /** In the shape of {@code @fileferry/intents}, so that its readers can take it. */
  @SuppressWarnings("deprecation") // The types of the extras are what is being looked at.
  static JSONObject describe(Intent intent) {
    JSONObject extras = new JSONObject();
    Bundle bundle = intent.getExtras();
    for (String key : bundle == null ? List.<String>of() : bundle.keySet())
      Json.put(extras, key, value(bundle.get(key)));
    return Json.object(
        "action", intent.getAction(),
        "data", intent.getDataString(),
        "type", intent.getType(),
        "package", intent.getPackage(),
        "flags", intent.getFlags(),
        "categories", value(intent.getCategories()),
        "extras", extras,
        "clipData", value(intent.getClipData()));
  }

  private static Object value(Object value) {
    if (value instanceof Uri uri) return Json.object("uri", uri.toString());
    if (value instanceof Intent intent) return Json.object("intent", describe(intent));
    if (value instanceof String[] texts) return value(List.of(texts));
    if (value instanceof Collection<?> items)
      return new JSONArray(items.stream().map(Intents::value).toList());
    if (!(value instanceof ClipData clip)) return value;
    JSONArray items = new JSONArray();
    for (int i = 0; i < clip.getItemCount(); i++) items.put(value(clip.getItemAt(i).getUri()));
    return Json.object("items", items);
  }
}
