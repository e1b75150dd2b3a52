package dev.fileferry.transfers;

import android.app.job.JobService;
import android.content.ComponentName;
import android.content.Context;
import android.content.pm.PackageManager;
import android.content.pm.ServiceInfo;
import android.text.TextUtils;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.permissions.ManifestPermissions;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks the manifest entries of background transfers, without which Android would throw later.
 * Every API level asks for all of them, so that a gap shows on the developer's own phone.
 */
final class OptIn {
  private static final String[] PERMISSIONS = {
    "ACCESS_NETWORK_STATE",
    "FOREGROUND_SERVICE",
    "RECEIVE_BOOT_COMPLETED",
    "RUN_USER_INITIATED_JOBS",
    "WAKE_LOCK"
  };

  private OptIn() {}

  static void require(Context context) throws Failure {
    List<String> missing = new ArrayList<>();
    ServiceInfo job = service(context, TransferJob.class);
    if (job == null || !JobService.PERMISSION_BIND.equals(job.permission))
      missing.add(serviceLine(TransferJob.class, "permission", JobService.PERMISSION_BIND));
    if (service(context, TransferService.class) == null)
      missing.add(serviceLine(TransferService.class, "foregroundServiceType", "dataSync"));
    for (String name : PERMISSIONS) {
      if (!declares(context, "android.permission." + name))
        missing.add("<uses-permission android:name=\"android.permission." + name + "\" />");
    }
    if (missing.isEmpty()) return;
    throw new Failure(
        Code.UNSUPPORTED,
        "Background transfers are opt-in. Set backgroundTransfers in the Expo plugin, or add to"
            + " AndroidManifest.xml:\n"
            + TextUtils.join("\n", missing));
  }

  private static boolean declares(Context context, String permission) {
    try {
      return ManifestPermissions.declares(context, permission);
    } catch (PackageManager.NameNotFoundException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @SuppressWarnings("deprecation") // Its replacement needs API 33.
  private static ServiceInfo service(Context context, Class<?> type) {
    try {
      return context.getPackageManager().getServiceInfo(new ComponentName(context, type), 0);
    } catch (PackageManager.NameNotFoundException undeclared) {
      return null;
    }
  }

  private static String serviceLine(Class<?> type, String attribute, String value) {
    return String.format(
        "<service android:name=\"%s\" android:%s=\"%s\" android:exported=\"false\" />",
        type.getName(), attribute, value);
  }
}
