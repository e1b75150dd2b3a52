package dev.fileferry.storage;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.content.SharedPreferences;
import java.util.concurrent.atomic.AtomicInteger;
import org.json.JSONObject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

/** Sharing a store with the app's native code, which TypeScript alone cannot play. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = {24, 35})
public class PreferenceFileTest {
  private final Context context = RuntimeEnvironment.getApplication();
  private final SharedPreferences nativeSide =
      context.getSharedPreferences("settings", Context.MODE_PRIVATE);
  private final AtomicInteger changes = new AtomicInteger();
  private final PreferenceFile file =
      new PreferenceFile(context, "settings", changes::incrementAndGet);

  @Test
  public void announcesNativeWritesAfterGarbageCollection() {
    System.gc();
    nativeSide.edit().putInt("count", 1).commit();
    assertEquals(1, changes.get());
  }

  @Test
  public void refusesAnUpdateThatWouldUndoANativeWrite() throws Exception {
    JSONObject update = new JSONObject("{put: [{key: count, type: int, value: 1}]}");
    update.put("revision", file.load().getLong("revision"));
    nativeSide.edit().putInt("count", 5).apply();
    assertFalse(file.write(update));
    assertEquals(5, nativeSide.getInt("count", 0));

    assertTrue(file.write(update.put("revision", file.load().getLong("revision"))));
    assertEquals(1, nativeSide.getInt("count", 0));
  }

  @Test
  public void doesNotTakeANativeClearForDamage() throws Exception {
    nativeSide.edit().putInt("count", 1).commit();
    nativeSide.edit().clear().apply();
    assertEquals(0, file.load().getJSONArray("entries").length());
  }
}
