package dev.fileferry.device;

import static org.robolectric.Shadows.shadowOf;

import android.app.NotificationManager;
import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;
import android.content.pm.ApplicationInfo;
import android.content.pm.PackageInfo;
import android.content.pm.PackageManager;
import android.net.Uri;
import android.nfc.NfcAdapter;
import android.provider.MediaStore;
import dev.fileferry.Json;
import dev.fileferry.incoming.ReceiveActivity;
import dev.fileferry.provider.PrivateFileProvider;
import dev.fileferry.provider.PublicFileProvider;
import dev.fileferry.state.StateFile;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.util.Base64;
import java.util.stream.Stream;
import org.json.JSONArray;
import org.json.JSONObject;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowPackageManager;

/**
 * What a test can do to the device from outside the app. Everything here runs on the main thread.
 */
final class Controls {
  final Activities activities;
  final TransferControls transfers = new TransferControls();

  private final RecordingApplication app =
      (RecordingApplication) RuntimeEnvironment.getApplication();
  private final ShadowPackageManager packages = shadowOf(app.getPackageManager());
  private final Runnable restartBridge;
  private final DocumentProviders documents;
  private final ObservedMediaStore mediaStore;

  Controls(Runnable restartBridge) throws Exception {
    this.restartBridge = restartBridge;
    // As on a device, providers start before the first activity.
    Robolectric.setupContentProvider(PrivateFileProvider.class);
    if (app.getPackageManager().resolveContentProvider(app.getPackageName() + ".fileferry.public", 0)
        != null) Robolectric.setupContentProvider(PublicFileProvider.class);
    Robolectric.setupContentProvider(OtherAppProvider.class, OtherAppProvider.AUTHORITY);
    documents = new DocumentProviders(packages);
    mediaStore = Robolectric.setupContentProvider(ObservedMediaStore.class, MediaStore.AUTHORITY);
    activities = new Activities();
  }

  /** Answers a question about the device, or else does something to it. */
  Object run(String name, JSONObject args) throws Exception {
    if (name.startsWith("transfers."))
      return transfers.run(name.substring("transfers.".length()), args);
    return switch (name) {
      case "opened" -> activities.opened();
      case "waitingCount" -> activities.waitingCount();
      case "permissionDialog" -> activities.permissionDialog();
      case "senderResult" -> activities.senderResult();
      case "isAppMovedBack" -> activities.isAppMovedBack();
      case "grantCalls" -> new JSONArray(app.grantCalls);
      case "mediaRows" -> mediaStore.rows();
      case "documentQueries" -> DocumentProviders.QUERIES.getAndSet(0);
      case "keystoreFolder" -> FileKeystore.folder(app).getPath();
      case "channelCopy" -> Yardsticks.channelCopy(args.getString("from"), args.getString("to"));
      case "heldMemory" -> Yardsticks.heldMemory();
      case "threadsStarted" -> ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
      case "stateFolder" -> StateFile.folder(app).getPath();
      case "read" -> read(Uri.parse(args.getString("uri")));
      case "beamOffer" -> beamOffer();
      default -> {
        act(name, args);
        yield null;
      }
    };
  }

  private void act(String name, JSONObject args) throws Exception {
    switch (name) {
      case "restart" -> {
        restartBridge.run();
        activities.recreateWaiting();
      }
      case "recreateWaiting" -> activities.recreateWaiting();
      case "answer" -> activities.answer(args);
      case "answerPermissions" -> activities.answerPermissions(args);
      case "clearTask" -> activities.clearTask();
      case "send" -> activities.send(args);
      case "returnToSender" -> activities.returnToSender();
      case "leaveApp" -> activities.host.pause().stop();
      case "installApp" ->
          installApp(new IntentFilter(args.getString("action"), args.getString("type")));
      case "refuseUnhandledIntents" -> {
        installApp(new IntentFilter(Intent.ACTION_CHOOSER));
        shadowOf(app).checkActivities(true);
      }
      case "declarePermissions" ->
          ownPackage().requestedPermissions = Json.texts(args, "names").toArray(new String[0]);
      case "grantPermissions" ->
          shadowOf(app).grantPermissions(Json.texts(args, "names").toArray(new String[0]));
      case "revokePermissions" ->
          shadowOf(app).denyPermissions(Json.texts(args, "names").toArray(new String[0]));
      case "optOut" -> {
        packages.removeProvider(new ComponentName(app, PublicFileProvider.class));
        packages.removeActivity(new ComponentName(app, ReceiveActivity.class));
      }
      case "allowInstalls" -> packages.setCanRequestPackageInstalls(true);
      case "muteNotifications" ->
          shadowOf(app.getSystemService(NotificationManager.class)).setNotificationsEnabled(false);
      case "observeMediaStore" -> mediaStore.setQuirks(args);
      case "cloud" -> documents.cloud.setQuirks(args);
      case "installPhotoPicker" -> installPhotoPicker(args.getBoolean("system"));
      case "addNfc" -> {
        packages.setSystemFeature(PackageManager.FEATURE_NFC, true);
        shadowOf(NfcAdapter.getDefaultAdapter(app)).setEnabled(args.getBoolean("enabled"));
      }
      default -> throw new IllegalArgumentException("No control is named " + name);
    }
  }

  /** Through the ContentResolver, as a receiving app would. */
  private String read(Uri uri) throws Exception {
    try (InputStream input = app.getContentResolver().openInputStream(uri)) {
      return Base64.getEncoder().encodeToString(input.readAllBytes());
    }
  }

  private JSONArray beamOffer() {
    Uri[] offered = Shadow.<BeamAdapter>extract(NfcAdapter.getDefaultAdapter(app)).offered;
    return offered == null ? null : new JSONArray(Stream.of(offered).map(Uri::toString).toList());
  }

  private void installApp(IntentFilter filter) throws Exception {
    ComponentName activity = new ComponentName("com.other", "com.other.Main");
    filter.addCategory(Intent.CATEGORY_DEFAULT);
    packages.addActivityIfNotPresent(activity);
    packages.addIntentFilterForActivity(activity, filter);
  }

  private void installPhotoPicker(boolean isSystem) throws Exception {
    installApp(new IntentFilter("androidx.activity.result.contract.action.PICK_IMAGES"));
    if (isSystem)
      packages.getInternalMutablePackageInfo("com.other").applicationInfo.flags |=
          ApplicationInfo.FLAG_SYSTEM;
  }

  private PackageInfo ownPackage() {
    return packages.getInternalMutablePackageInfo(app.getPackageName());
  }
}
