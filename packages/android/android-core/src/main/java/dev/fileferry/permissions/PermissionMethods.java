package dev.fileferry.permissions;

import android.Manifest;
import android.annotation.TargetApi;
import android.app.Activity;
import android.app.NotificationManager;
import android.content.Context;
import android.content.pm.PackageManager;
import android.os.Build;
import dev.fileferry.Call;
import dev.fileferry.Methods;
import dev.fileferry.activity.Request;
import dev.fileferry.activity.Screens;
import org.json.JSONObject;

/** Runtime permissions, and the separate consent to install apps. */
public final class PermissionMethods {
  private final Context context;
  private final Refusals refusals;

  private PermissionMethods(Context context) {
    this.context = context;
    refusals = new Refusals(context);
  }

  public static void register(Methods methods) {
    PermissionMethods permissions = new PermissionMethods(methods.context);
    methods.add("permissions.check", call -> permissions.check(call.text("name")));
    methods.addLong("permissions.request", permissions::request);
    methods.add("permissions.canInstall", call -> permissions.canInstall());
  }

  private String check(String need) throws Exception {
    String permission = ManifestPermissions.forNeed(need);
    if (permission == null) {
      boolean muted =
          need.equals("notifications")
              && !context.getSystemService(NotificationManager.class).areNotificationsEnabled();
      return muted ? "blocked" : "granted";
    }
    ManifestPermissions.require(context, permission);
    if (isGranted(permission)) {
      refusals.remember(permission, null);
      return "granted";
    }
    if (isGranted(ManifestPermissions.partialFor(need))) return "limited";
    Activity host = Screens.host();
    if (host != null && host.shouldShowRequestPermissionRationale(permission)) return "rationale";
    return "blocked".equals(refusals.last(permission)) ? "blocked" : "denied";
  }

  /** Asks even when blocked, since the user may have changed that in the settings. */
  private Object request(Call call) throws Exception {
    String need = call.text("name");
    String permission = ManifestPermissions.forNeed(need);
    String before = check(need);
    if (permission == null || before.equals("granted")) return before;

    String partial = ManifestPermissions.partialFor(need);
    boolean offersPartial = partial != null && ManifestPermissions.declares(context, partial);
    JSONObject dialog =
        Request.forPermissions(
            context,
            call,
            offersPartial ? new String[] {permission, partial} : new String[] {permission});
    if (!dialog.optBoolean("answered") || isGranted(permission) || isGranted(partial))
      return check(need);

    // Since Android 11 a dialog can be dismissed, which the first time looks just like being
    // blocked.
    boolean mayBeDismissal =
        Build.VERSION.SDK_INT >= 30 && before.equals("denied") && refusals.last(permission) == null;
    String status =
        dialog.optBoolean("rationale") ? "rationale" : mayBeDismissal ? "denied" : "blocked";
    refusals.remember(permission, status);
    return status;
  }

  private boolean canInstall() throws PackageManager.NameNotFoundException {
    ManifestPermissions.require(context, Manifest.permission.REQUEST_INSTALL_PACKAGES);
    // Android 7 has one switch for all apps, which its installer brings up by itself.
    return Build.VERSION.SDK_INT < 26 || mayRequestInstalls();
  }

  @TargetApi(26)
  private boolean mayRequestInstalls() {
    return context.getPackageManager().canRequestPackageInstalls();
  }

  private boolean isGranted(String permission) {
    return permission != null
        && context.checkSelfPermission(permission) == PackageManager.PERMISSION_GRANTED;
  }
}
