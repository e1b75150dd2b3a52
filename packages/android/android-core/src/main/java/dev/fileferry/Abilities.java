package dev.fileferry;

import android.os.Build;
import dev.fileferry.activity.ActivityMethods;
import dev.fileferry.beam.BeamMethods;
import dev.fileferry.content.ContentMethods;
import dev.fileferry.files.FileMethods;
import dev.fileferry.files.TreeMethods;
import dev.fileferry.incoming.PickMethods;
import dev.fileferry.keystore.KeyMethods;
import dev.fileferry.media.MediaMethods;
import dev.fileferry.permissions.PermissionMethods;
import dev.fileferry.provider.GrantMethods;
import dev.fileferry.state.MailboxMethods;
import dev.fileferry.storage.Databases;
import dev.fileferry.storage.Preferences;
import dev.fileferry.transfers.TransferMethods;
import dev.fileferry.zip.ZipMethods;

/** The list of everything that the bridge offers. */
final class Abilities {
  private Abilities() {}

  static void register(Methods methods) {
    methods.add(
        "app.info",
        call ->
            Json.object(
                "applicationId",
                methods.context.getPackageName(),
                "apiLevel",
                Build.VERSION.SDK_INT));
    FileMethods.register(methods);
    TreeMethods.register(methods);
    ContentMethods.register(methods);
    ZipMethods.register(methods);
    KeyMethods.register(methods);
    GrantMethods.register(methods);
    ActivityMethods.register(methods);
    MailboxMethods.register(methods);
    PickMethods.register(methods);
    MediaMethods.register(methods);
    PermissionMethods.register(methods);
    BeamMethods.register(methods);
    TransferMethods.register(methods);
    Preferences.register(methods);
    Databases.register(methods);
  }
}
