package dev.fileferry.transfers;

import android.annotation.TargetApi;
import android.app.Notification;
import android.app.NotificationChannel;
import android.app.NotificationManager;
import android.app.PendingIntent;
import android.content.Context;
import android.content.Intent;
import android.graphics.drawable.Icon;
import android.os.Build;
import android.text.format.Formatter;

/** One notification for all background transfers. Its words are the app's or the system's. */
final class TransferNotification {
  static final int ID = 0x7f1fe000;

  /** An app names it in its own language by making it first. */
  private static final String CHANNEL = "fileferry.transfers";

  private static final int STEPS = 1000;

  private TransferNotification() {}

  static Notification of(Context context, Summary summary) {
    CharSequence title =
        summary.title != null
            ? summary.title
            : context.getApplicationInfo().loadLabel(context.getPackageManager());
    String text = Formatter.formatShortFileSize(context, summary.bytes);
    boolean sized = summary.total > 0;
    if (sized) text += " / " + Formatter.formatShortFileSize(context, summary.total);
    Intent cancel = new Intent(context, TransferJob.class).setAction(TransferJob.CANCEL);
    Intent open = context.getPackageManager().getLaunchIntentForPackage(context.getPackageName());
    boolean uploading = summary.count > 0 && summary.uploadsOnly;
    return builder(context)
        .setSmallIcon(
            uploading ? android.R.drawable.stat_sys_upload : android.R.drawable.stat_sys_download)
        .setContentTitle(summary.count > 1 ? title + " +" + (summary.count - 1) : title)
        .setContentText(text)
        .setProgress(
            STEPS, sized ? (int) ((double) summary.bytes / summary.total * STEPS) : 0, !sized)
        .setCategory(Notification.CATEGORY_PROGRESS)
        .setOngoing(true)
        .setOnlyAlertOnce(true)
        .setShowWhen(false)
        .setContentIntent(
            open == null
                ? null
                : PendingIntent.getActivity(context, ID, open, PendingIntent.FLAG_IMMUTABLE))
        .addAction(
            new Notification.Action.Builder(
                    Icon.createWithResource(
                        "android", android.R.drawable.ic_menu_close_clear_cancel),
                    context.getString(android.R.string.cancel),
                    PendingIntent.getService(context, ID, cancel, PendingIntent.FLAG_IMMUTABLE))
                .build())
        .build();
  }

  @TargetApi(26)
  @SuppressWarnings("deprecation") // Channels came with API 26.
  private static Notification.Builder builder(Context context) {
    if (Build.VERSION.SDK_INT < 26)
      return new Notification.Builder(context).setPriority(Notification.PRIORITY_LOW);
    NotificationManager manager = context.getSystemService(NotificationManager.class);
    if (manager.getNotificationChannel(CHANNEL) == null)
      manager.createNotificationChannel(
          new NotificationChannel(CHANNEL, "Transfers", NotificationManager.IMPORTANCE_LOW));
    return new Notification.Builder(context, CHANNEL);
  }
}
