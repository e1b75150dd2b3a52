package dev.fileferry.storage;

import android.content.Context;
import android.content.SharedPreferences;
import android.util.Xml;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.xmlpull.v1.XmlPullParser;
import org.xmlpull.v1.XmlPullParserException;

/** One SharedPreferences, the very object that the app's native code gets under the same name. */
final class PreferenceFile {
  private final SharedPreferences preferences;
  private final File file;
  private final Runnable onChange;

  /** A field, because SharedPreferences holds its listeners weakly. */
  private final SharedPreferences.OnSharedPreferenceChangeListener listener;

  private Map<String, ?> seen;
  private long revision;

  PreferenceFile(Context context, String name, Runnable onChange) {
    preferences = context.getSharedPreferences(name, Context.MODE_PRIVATE);
    file = new File(context.getDataDir(), "shared_prefs/" + name + ".xml");
    this.onChange = onChange;
    listener = (source, key) -> onChange.run();
    preferences.registerOnSharedPreferenceChangeListener(listener);
  }

  /** Every entry, and a revision that a later write can make its condition. */
  JSONObject load() {
    refresh();
    return Json.object("revision", revision, "entries", PreferenceEntries.toJson(seen));
  }

  /**
   * Commits a batch. Returns false, having done nothing, when it names a revision that is out of
   * date.
   */
  boolean write(JSONObject batch) throws JSONException, IOException {
    refresh();
    if (batch.has("revision") && batch.getLong("revision") != revision) return false;
    boolean clear = batch.optBoolean("clear");
    SharedPreferences.Editor editor = preferences.edit();
    List<String> touched = new ArrayList<>(Json.texts(batch, "remove"));
    touched.forEach(editor::remove);
    for (JSONObject entry : Json.objects(batch, "put")) {
      PreferenceEntries.put(editor, entry);
      touched.add(entry.getString("key"));
    }
    if (clear) {
      editor.clear();
      touched.addAll(seen.keySet());
    }
    if (!editor.commit()) {
      restore(touched);
      throw new IOException("Android could not write " + file + ". The disk may be full.");
    }
    // Before Android 11, listeners are not told of a clear.
    if (clear) onChange.run();
    return true;
  }

  void close() {
    preferences.unregisterOnSharedPreferenceChangeListener(listener);
  }

  /** A failed commit stays in memory, where it would pass for saved. */
  private void restore(List<String> keys) throws JSONException {
    SharedPreferences.Editor editor = preferences.edit();
    keys.forEach(editor::remove);
    JSONArray before = PreferenceEntries.toJson(seen);
    for (int index = 0; index < before.length(); index++) {
      JSONObject entry = before.getJSONObject(index);
      if (keys.contains(entry.getString("key")) && PreferenceEntries.isEditable(entry)) {
        PreferenceEntries.put(editor, entry);
      }
    }
    editor.commit();
  }

  private void refresh() {
    Map<String, ?> current;
    try {
      current = preferences.getAll();
    } catch (IllegalStateException unreadable) {
      throw damaged();
    }
    if (current.isEmpty() && hidesDamage()) throw damaged();
    if (!current.equals(seen)) revision++;
    seen = current;
  }

  /**
   * Android reads a damaged file as empty, and the next commit would replace what is left of it.
   */
  private boolean hidesDamage() {
    if (holdsNothing()) return false;
    // Native code may just have cleared the store with apply(). An empty commit waits for that
    // write.
    preferences.edit().commit();
    return preferences.getAll().isEmpty() && !holdsNothing();
  }

  private boolean holdsNothing() {
    if (!file.isFile()) return true;
    try (InputStream stream = new FileInputStream(file)) {
      XmlPullParser parser = Xml.newPullParser();
      parser.setInput(stream, null);
      parser.nextTag();
      return parser.getName().equals("map") && parser.nextTag() == XmlPullParser.END_TAG;
    } catch (IOException | XmlPullParserException unreadable) {
      return false;
    }
  }

  private BridgeException damaged() {
    return new BridgeException(
        "DAMAGED", file + " is damaged and was left as it is. Delete it to start empty.");
  }
}
