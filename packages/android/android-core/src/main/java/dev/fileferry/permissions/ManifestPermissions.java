package dev.fileferry.permissions;

import android.Manifest;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Build;
import dev.fileferry.BridgeException;
import java.util.Arrays;

/**
 * Which of Android's permissions a need comes down to on this API level, and whether the app
 * declares it.
 */
public final class ManifestPermissions {
  private ManifestPermissions() {}

  /** Null when this API level needs none. A name with a dot is already Android's. */
  static String forNeed(String need) {
    int api = Build.VERSION.SDK_INT;
    String readStorage = Manifest.permission.READ_EXTERNAL_STORAGE;
    return switch (need) {
      case "camera" -> Manifest.permission.CAMERA;
      case "microphone" -> Manifest.permission.RECORD_AUDIO;
      case "notifications" -> api >= 33 ? Manifest.permission.POST_NOTIFICATIONS : null;
      case "readImages" -> api >= 33 ? Manifest.permission.READ_MEDIA_IMAGES : readStorage;
      case "readVideo" -> api >= 33 ? Manifest.permission.READ_MEDIA_VIDEO : readStorage;
      case "readAudio" -> api >= 33 ? Manifest.permission.READ_MEDIA_AUDIO : readStorage;
      case "writeSharedStorage" -> api >= 29 ? null : Manifest.permission.WRITE_EXTERNAL_STORAGE;
      default -> {
        if (need.contains(".")) yield need;
        throw new BridgeException("INVALID_ARGUMENT", "No permission is named \"" + need + "\".");
      }
    };
  }

  /**
   * The permission that Android 14 grants instead when the user selects some photos; null for other
   * needs.
   */
  static String partialFor(String need) {
    boolean visual = need.equals("readImages") || need.equals("readVideo");
    return visual && Build.VERSION.SDK_INT >= 34
        ? Manifest.permission.READ_MEDIA_VISUAL_USER_SELECTED
        : null;
  }

  /** Android would deny an undeclared permission silently, which looks like the user's doing. */
  public static void require(Context context, String permission)
      throws PackageManager.NameNotFoundException {
    if (declares(context, permission)) return;
    String limit =
        switch (permission) {
          case Manifest.permission.WRITE_EXTERNAL_STORAGE -> " android:maxSdkVersion=\"28\"";
          case Manifest.permission.READ_EXTERNAL_STORAGE -> " android:maxSdkVersion=\"32\"";
          default -> "";
        };
    String line = "<uses-permission android:name=\"" + permission + "\"" + limit + " />";
    throw new BridgeException("NOT_DECLARED", "Add " + line + " to AndroidManifest.xml.");
  }

  @SuppressWarnings("deprecation") // Its replacement needs API 33.
  public static boolean declares(Context context, String permission)
      throws PackageManager.NameNotFoundException {
    String[] declared =
        context
            .getPackageManager()
            .getPackageInfo(context.getPackageName(), PackageManager.GET_PERMISSIONS)
            .requestedPermissions;
    return declared != null && Arrays.asList(declared).contains(permission);
  }
}
