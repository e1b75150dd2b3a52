package dev.fileferry.demo.simulator;

import android.content.Context;
import android.content.Intent;
import android.security.net.config.ManifestConfigSource;
import android.security.net.config.NetworkSecurityConfig;
import dev.fileferry.Json;
import java.util.List;
import org.json.JSONArray;
import org.json.JSONObject;
import org.robolectric.shadows.ShadowLog;

/** What Android makes of the installed app, asked of Android's own classes. */
final class SystemView {
  private SystemView() {}

  /** What {@code adb logcat} would show under a tag. */
  static JSONArray log(String tag) {
    return new JSONArray(ShadowLog.getLogsForTag(tag).stream().map(item -> item.msg).toList());
  }

  /** Whether a chooser for this action and type would list the app. */
  static boolean isOffered(Context context, String action, String type) {
    Intent intent = new Intent(action).setType(type).addCategory(Intent.CATEGORY_DEFAULT);
    return context.getPackageManager().queryIntentActivities(intent, 0).stream()
        .anyMatch(found -> found.activityInfo.packageName.equals(context.getPackageName()));
  }

  /** The app's network security configuration. This device has no authorities of its own. */
  static JSONObject networkRules(Context context) {
    NetworkSecurityConfig rules = new ManifestConfigSource(context).getDefaultConfig();
    List<String> authorities =
        rules.getTrustAnchors().stream()
            .map(anchor -> anchor.certificate.getSubjectX500Principal().getName())
            .toList();
    return Json.object(
        "plainHttp", rules.isCleartextTrafficPermitted(), "authorities", new JSONArray(authorities));
  }
}
