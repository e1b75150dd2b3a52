package dev.fileferry;

import java.util.ArrayList;
import java.util.List;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/** Reads and builds {@code org.json} values without its checked exceptions and its text "null". */
public final class Json {
  private Json() {}

  /** An object from alternating keys and values. A null value is left out. */
  public static JSONObject object(Object... keysAndValues) {
    JSONObject object = new JSONObject();
    for (int i = 0; i < keysAndValues.length; i += 2)
      put(object, (String) keysAndValues[i], keysAndValues[i + 1]);
    return object;
  }

  /** Sets a key, or removes it when the value is null. */
  public static JSONObject put(JSONObject object, String key, Object value) {
    try {
      return object.put(key, value);
    } catch (JSONException notFinite) {
      throw new IllegalArgumentException(notFinite);
    }
  }

  /** The text under a key, or null when there is none. */
  public static String text(JSONObject object, String key) {
    return object.opt(key) instanceof String text ? text : null;
  }

  /** The texts in the array under a key; empty when there is none. */
  public static List<String> texts(JSONObject object, String key) {
    return items(object, key, String.class);
  }

  /** The objects in the array under a key; empty when there is none. */
  public static List<JSONObject> objects(JSONObject object, String key) {
    return items(object, key, JSONObject.class);
  }

  private static <T> List<T> items(JSONObject object, String key, Class<T> type) {
    List<T> items = new ArrayList<>();
    JSONArray array = object.optJSONArray(key);
    for (int i = 0; array != null && i < array.length(); i++) {
      if (!type.isInstance(array.opt(i))) {
        throw new BridgeException(
            "INVALID_ARGUMENT", "Item " + i + " of \"" + key + "\" has the wrong type.");
      }
      items.add(type.cast(array.opt(i)));
    }
    return items;
  }
}
