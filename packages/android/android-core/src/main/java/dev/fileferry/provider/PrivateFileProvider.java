package dev.fileferry.provider;

import android.app.Application;
import android.content.Context;
import android.content.pm.ProviderInfo;
import dev.fileferry.activity.Screens;

/** Serves the app's files to those who hold a grant for them. */
public final class PrivateFileProvider extends PathsProvider {
  public PrivateFileProvider() {
    super(ProviderPaths.PRIVATE);
  }

  @Override
  public void attachInfo(Context context, ProviderInfo info) {
    if (info.exported || !info.grantUriPermissions) {
      throw new SecurityException(
          info.name + " needs exported=\"false\" and grantUriPermissions=\"true\".");
    }
    super.attachInfo(context, info);
  }

  @Override
  public boolean onCreate() {
    // Providers start before any activity, which makes this the only hook that misses none of them.
    Screens.watch((Application) getContext().getApplicationContext());
    return true;
  }
}
