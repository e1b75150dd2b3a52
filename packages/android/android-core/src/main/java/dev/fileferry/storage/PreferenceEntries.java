package dev.fileferry.storage;

import android.content.SharedPreferences;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * Preferences as they cross the bridge. Longs and floats go as text: JSON would round them and has
 * no NaN.
 */
final class PreferenceEntries {
  private PreferenceEntries() {}

  /** Leaves out what only a hand-edited file can hold, such as a null key or a list. */
  static JSONArray toJson(Map<String, ?> values) {
    JSONArray entries = new JSONArray();
    for (Map.Entry<String, ?> stored : values.entrySet()) {
      JSONObject entry = stored.getKey() == null ? null : typed(stored.getValue());
      if (entry != null) entries.put(Json.put(entry, "key", stored.getKey()));
    }
    return entries;
  }

  static void put(SharedPreferences.Editor editor, JSONObject entry) throws JSONException {
    String key = entry.getString("key");
    String type = entry.getString("type");
    switch (type) {
      case "boolean" -> editor.putBoolean(key, entry.getBoolean("value"));
      case "int" -> editor.putInt(key, entry.getInt("value"));
      case "long" -> editor.putLong(key, Long.parseLong(entry.getString("value")));
      case "float" -> editor.putFloat(key, (float) Double.parseDouble(entry.getString("value")));
      case "string" -> editor.putString(key, entry.getString("value"));
      case "set" -> editor.putStringSet(key, new HashSet<>(Json.texts(entry, "value")));
      default ->
          throw new BridgeException(
              "INVALID_ARGUMENT", "SharedPreferences cannot store a " + type + ".");
    }
  }

  /** Whether an editor can write this entry. */
  static boolean isEditable(JSONObject entry) {
    return !entry.optString("type").matches("double|null");
  }

  private static JSONObject typed(Object value) {
    if (value == null) return typed("null", JSONObject.NULL);
    if (value instanceof Boolean) return typed("boolean", value);
    if (value instanceof Integer) return typed("int", value);
    if (value instanceof Long) return typed("long", value.toString());
    if (value instanceof Float number) return typed("float", Double.toString(number));
    if (value instanceof Double) return typed("double", value.toString());
    if (value instanceof String) return typed("string", value);
    if (!(value instanceof Set<?> set)) return null;
    JSONArray members = new JSONArray();
    for (Object member : set) {
      if (member instanceof String) members.put(member);
    }
    return typed("set", members);
  }

  private static JSONObject typed(String type, Object value) {
    return Json.object("type", type, "value", value);
  }
}
