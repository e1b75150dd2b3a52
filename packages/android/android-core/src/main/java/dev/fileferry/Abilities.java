package dev.fileferry;

import android.os.Build;
import dev.fileferry.download.Downloads;
import dev.fileferry.storage.Databases;
import dev.fileferry.storage.Preferences;

/** The list of everything that the bridge offers. */
final class Abilities {
  private Abilities() {}

  static void register(Methods methods) {
    methods.add(
        "app.info",
        call -> Json.object("applicationId", methods.context.getPackageName(), "apiLevel", Build.VERSION.SDK_INT));
    Downloads.register(methods);
    Preferences.register(methods);
    Databases.register(methods);
  }
}
