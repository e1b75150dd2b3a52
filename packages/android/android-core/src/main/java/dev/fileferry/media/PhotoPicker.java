package dev.fileferry.media;

import android.annotation.TargetApi;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.content.pm.ResolveInfo;
import android.os.Build;
import android.os.ext.SdkExtensions;
import android.provider.MediaStore;
import dev.fileferry.Json;
import org.json.JSONObject;

/** Finds the system's photo picker, which needs no permission. */
final class PhotoPicker {
  private static final String ACTION = "android.provider.action.PICK_IMAGES";
  private static final String LIMIT_EXTRA = "android.provider.extra.PICK_IMAGES_MAX";

  /** What Play services and device makers answer to on older versions. */
  private static final String BACKPORT_ACTION =
      "androidx.activity.result.contract.action.PICK_IMAGES";

  private static final String BACKPORT_LIMIT_EXTRA =
      "androidx.activity.result.contract.extra.PICK_IMAGES_MAX";

  private PhotoPicker() {}

  /** How to address the picker, or null if the device has none. */
  @SuppressWarnings("deprecation") // Its replacement needs API 33.
  static JSONObject find(Context context) {
    if (Build.VERSION.SDK_INT >= 33 || (Build.VERSION.SDK_INT >= 30 && cameWithUpdate()))
      return Json.object("action", ACTION, "limitExtra", LIMIT_EXTRA, "maxLimit", maxLimit());
    // Any app could claim this action, and would then pose as the system.
    ResolveInfo backport =
        context
            .getPackageManager()
            .resolveActivity(
                new Intent(BACKPORT_ACTION),
                PackageManager.MATCH_DEFAULT_ONLY | PackageManager.MATCH_SYSTEM_ONLY);
    if (backport == null) return null;
    return Json.object(
        "action", BACKPORT_ACTION,
        "package", backport.activityInfo.packageName,
        "limitExtra", BACKPORT_LIMIT_EXTRA);
  }

  @TargetApi(30)
  private static boolean cameWithUpdate() {
    return SdkExtensions.getExtensionVersion(Build.VERSION_CODES.R) >= 2;
  }

  @TargetApi(33)
  private static int maxLimit() {
    return MediaStore.getPickImagesMaxLimit();
  }
}
