package dev.fileferry.device;

import static org.robolectric.Shadows.shadowOf;

import android.app.Application;
import android.app.Notification;
import android.app.NotificationManager;
import android.content.ComponentName;
import android.content.Intent;
import android.os.PowerManager;
import android.webkit.CookieManager;
import dev.fileferry.Json;
import dev.fileferry.http.AppClient;
import dev.fileferry.transfers.TransferJob;
import dev.fileferry.transfers.TransferService;
import java.util.List;
import java.util.concurrent.TimeUnit;
import okhttp3.CertificatePinner;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.internal.platform.Platform;
import org.json.JSONObject;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ServiceController;
import org.robolectric.shadows.ShadowPowerManager;

/** The system around transfers: the network, jobs, services and the notification shade. */
final class TransferControls {
  private final Application app = RuntimeEnvironment.getApplication();
  private final Networks networks = new Networks();
  private final Jobs jobs;
  private ServiceController<TransferService> service;
  private int lastStartId;

  TransferControls() throws Exception {
    jobs = new Jobs(networks);
    AppClient.set(null);
  }

  /** Does what the system would have done by now. */
  void advance() throws Exception {
    jobs.advance();
    if (service != null && shadowOf(service.get()).isStoppedBySelf()) {
      service.destroy();
      service = null;
    }
    for (Intent intent; (intent = shadowOf(app).getNextStartedService()) != null; ) {
      if (intent.getComponent().getClassName().equals(TransferJob.class.getName())) {
        Robolectric.buildService(TransferJob.class, intent).create().startCommand(0, 1).destroy();
        continue;
      }
      if (service == null)
        service = Robolectric.buildService(TransferService.class, intent).create();
      service.startCommand(0, ++lastStartId);
    }
  }

  Object run(String name, JSONObject args) throws Exception {
    switch (name) {
      case "system" -> {
        return describe();
      }
      case "cookies" -> {
        if (args.has("set"))
          CookieManager.getInstance().setCookie(args.getString("url"), args.getString("set"));
        return CookieManager.getInstance().getCookie(args.getString("url"));
      }
      case "network" -> networks.set(args.getString("kind"));
      case "withholdJobs" -> jobs.withheld = args.getBoolean("withheld");
      case "tapCancel" -> notification().actions[0].actionIntent.send();
      case "optOut" ->
          shadowOf(app.getPackageManager())
              .removeService(new ComponentName(app, TransferJob.class));
      case "setAppClient" -> setAppClient(args);
      case "bareDownload" -> BareOkHttp.download(args.getString("url"), args.getString("path"));
      case "bareUpload" -> BareOkHttp.upload(args.getString("path"), args.getString("url"));
      case "forbidCleartext" -> forbidCleartext();
      default -> throw new IllegalArgumentException("No control is named " + name);
    }
    return null;
  }

  private JSONObject describe() {
    Notification shown = notification();
    PowerManager.WakeLock lock = ShadowPowerManager.getLatestWakeLock();
    return Json.object(
        "jobs",
        jobs.describe(),
        "service",
        service != null && shadowOf(service.get()).getLastForegroundNotification() != null,
        "awake",
        lock != null && lock.isHeld(),
        "threads",
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().equals("fileferry-transfer"))
            .count(),
        "notification",
        shown == null
            ? null
            : Json.object(
                "title", shown.extras.getCharSequence(Notification.EXTRA_TITLE).toString(),
                "text", shown.extras.getCharSequence(Notification.EXTRA_TEXT).toString(),
                "progress", shown.extras.getInt(Notification.EXTRA_PROGRESS),
                "action", shown.actions[0].title.toString()));
  }

  private Notification notification() {
    List<Notification> shown =
        shadowOf(app.getSystemService(NotificationManager.class)).getAllNotifications();
    return shown.isEmpty() ? null : shown.get(0);
  }

  /**
   * A client as apps make them: with a header from an interceptor, and perhaps a pin. With a {@code
   * port}, it sends every request there on loopback.
   */
  private static void setAppClient(JSONObject args) {
    OkHttpClient.Builder builder =
        new OkHttpClient.Builder()
            .callTimeout(1, TimeUnit.MILLISECONDS)
            .addInterceptor(
                chain ->
                    chain.proceed(
                        chain.request().newBuilder().header("X-App", "configured").build()));
    if (args.has("port")) {
      builder.addInterceptor(
          chain -> {
            HttpUrl local =
                chain
                    .request()
                    .url()
                    .newBuilder()
                    .scheme("http")
                    .host("127.0.0.1")
                    .port(args.optInt("port"))
                    .build();
            return chain.proceed(chain.request().newBuilder().url(local).build());
          });
    }
    if (args.has("pin"))
      builder.certificatePinner(
          new CertificatePinner.Builder()
              .add(args.optString("host"), args.optString("pin"))
              .build());
    OkHttpClient client = builder.build();
    AppClient.set(() -> client);
  }

  /** On a phone, OkHttp's platform asks the app's network security policy. It lasts for the JVM. */
  private static void forbidCleartext() {
    Platform.Companion.resetForTests(
        new okhttp3.internal.platform.Jdk9Platform() {
          @Override
          public boolean isCleartextTrafficPermitted(String host) {
            return false;
          }
        });
  }
}
