package dev.fileferry.device;

import android.app.Application;
import android.content.Intent;
import android.net.Uri;
import android.os.Environment;
import dev.fileferry.Json;
import java.io.File;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.json.JSONObject;

/** Robolectric ignores grants, so what the core asks of the system is recorded here. */
public final class RecordingApplication extends Application {
  final List<JSONObject> grantCalls = new CopyOnWriteArrayList<>();

  @Override
  public void onCreate() {
    super.onCreate();
    FileKeystore.install(this);
  }

  /** A JVM that takes the place of a killed one is given the same folder. */
  @Override
  public File getDataDir() {
    String kept = System.getProperty("fileferry.dataDir");
    return kept == null ? super.getDataDir() : new File(kept);
  }

  @Override
  public File getNoBackupFilesDir() {
    File folder = new File(getDataDir(), "no_backup");
    folder.mkdirs();
    return folder;
  }

  /** Robolectric has no media folder. */
  @Override
  @SuppressWarnings("deprecation")
  public File[] getExternalMediaDirs() {
    return new File[] {
      new File(Environment.getExternalStorageDirectory(), "Android/media/" + getPackageName())
    };
  }

  @Override
  public void grantUriPermission(String to, Uri uri, int flags) {
    if (isReadOnly(uri) && (flags & Intent.FLAG_GRANT_WRITE_URI_PERMISSION) != 0) {
      throw new SecurityException("The app may not write " + uri + ", so it cannot grant that.");
    }
    grantCalls.add(Json.object("grant", uri.toString(), "to", to, "flags", flags));
  }

  @Override
  public void revokeUriPermission(Uri uri, int flags) {
    revokeUriPermission(null, uri, flags);
  }

  @Override
  public void revokeUriPermission(String to, Uri uri, int flags) {
    grantCalls.add(Json.object("revoke", uri.toString(), "to", to, "flags", flags));
  }

  /** As {@link OtherAppProvider} marks it. */
  private static boolean isReadOnly(Uri uri) {
    return "r".equals(uri.getQueryParameter("modes"));
  }
}
