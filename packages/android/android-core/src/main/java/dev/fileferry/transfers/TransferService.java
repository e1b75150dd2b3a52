package dev.fileferry.transfers;

import android.annotation.TargetApi;
import android.app.Notification;
import android.app.NotificationManager;
import android.app.Service;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.IBinder;
import android.os.PowerManager;

/** Keeps transfers running before Android 14, where a job lasts only ten minutes. */
public final class TransferService extends Service {
  /** Renewed every second, so that a fault can never keep the phone awake for long. */
  private static final long WAKE_MS = 60_000;

  private PowerManager.WakeLock wakeLock;
  private int lastStartId;

  @TargetApi(26)
  static void start(Context context) {
    Intent intent = new Intent(context, TransferService.class);
    try {
      if (Build.VERSION.SDK_INT >= 26) context.startForegroundService(intent);
      else context.startService(intent);
    } catch (IllegalStateException | SecurityException notVisible) {
      // Android 12 and 13 allow it only on screen. The job does the work, a slice at a time.
    }
  }

  @Override
  public void onCreate() {
    wakeLock =
        getSystemService(PowerManager.class)
            .newWakeLock(PowerManager.PARTIAL_WAKE_LOCK, "fileferry:transfers");
    wakeLock.setReferenceCounted(false);
  }

  /** Not sticky: it is the job that brings a dead process back. */
  @Override
  public int onStartCommand(Intent intent, int flags, int startId) {
    lastStartId = startId;
    Keeper keeper = Transfers.of(this).keeper;
    try {
      // Even with nothing left to do: Android ends an app that was started for this and does not.
      startForeground(TransferNotification.ID, keeper.notification());
      keeper.serviceStarted(this);
    } catch (IllegalStateException | SecurityException refused) {
      stopSelf(startId);
    }
    return START_NOT_STICKY;
  }

  @Override
  public void onDestroy() {
    keepAwake(false);
    Transfers.of(this).keeper.serviceStopped(this);
  }

  @Override
  public IBinder onBind(Intent intent) {
    return null;
  }

  void show(Notification notification) {
    getSystemService(NotificationManager.class).notify(TransferNotification.ID, notification);
  }

  void keepAwake(boolean awake) {
    if (awake) wakeLock.acquire(WAKE_MS);
    else if (wakeLock.isHeld()) wakeLock.release();
  }

  void finish() {
    keepAwake(false);
    stopForeground(STOP_FOREGROUND_REMOVE);
    // An update that was still on its way would otherwise stay for ever.
    getSystemService(NotificationManager.class).cancel(TransferNotification.ID);
    stopSelf(lastStartId);
  }
}
