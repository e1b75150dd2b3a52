package dev.fileferry.transfers;

import android.app.Notification;
import android.app.job.JobParameters;
import android.app.job.JobService;
import android.content.Context;
import android.os.Build;
import android.os.Handler;
import android.os.Looper;
import dev.fileferry.activity.Screens;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Keeps the process alive while there are background transfers, and has Android bring it back if it
 * dies. Methods run on the main thread unless they say otherwise.
 */
final class Keeper {
  /** Android drops notifications that come faster. */
  private static final long NOTIFICATION_INTERVAL_NANOS = 900_000_000;

  private final Context context;
  private final Runnable wakeQueue;
  private final Handler main = new Handler(Looper.getMainLooper());
  private final Job anyNetwork;
  private final Job unmetered;
  private final AtomicReference<Summary> unapplied = new AtomicReference<>();
  private Summary summary = Summary.NONE;
  private volatile TransferService service;
  private boolean serviceRequested;
  private long notifiedAt;

  /** Whether the queue need report on: apps with no background transfers pay nothing here. */
  private volatile boolean engaged;

  /** From any thread. */
  Keeper(Context context, Runnable wakeQueue) {
    this.context = context;
    this.wakeQueue = wakeQueue;
    anyNetwork = new Job(context, false);
    unmetered = new Job(context, true);
  }

  /** On the queue's thread. */
  void update(List<Task> tasks) {
    Summary next = new Summary(tasks);
    if (next.count > 0) engaged = true;
    if (engaged && unapplied.getAndSet(next) == null)
      main.post(() -> apply(unapplied.getAndSet(null)));
  }

  /** On the queue's thread: whether Android has told a task to stop, and nothing else covers it. */
  boolean holdsBack(Task task) {
    Job job = task.session.options.unmetered ? unmetered : anyNetwork;
    return task.entry != null && job.stopped && service == null && !Screens.isVisible();
  }

  void jobStarted(JobService host, JobParameters parameters) {
    jobOf(parameters).started(host, parameters);
    jobOf(parameters).show(this::notification);
    // Before Android 12, a job may start the service that was refused earlier.
    if (service == null) serviceRequested = false;
    engaged = true;
    wakeQueue.run();
  }

  void jobStopped(JobParameters parameters) {
    jobOf(parameters).stop();
    wakeQueue.run();
  }

  void serviceStarted(TransferService started) {
    service = started;
    engaged = true;
    wakeQueue.run();
  }

  void serviceStopped(TransferService stopped) {
    if (service == stopped) service = null;
    wakeQueue.run();
  }

  Notification notification() {
    return TransferNotification.of(context, summary);
  }

  private void apply(Summary next) {
    summary = next;
    anyNetwork.setNeeded(next.count > next.unmeteredCount);
    unmetered.setNeeded(next.unmeteredCount > 0);
    if (Build.VERSION.SDK_INT < 34) applyToService();
    if (next.count == 0 || System.nanoTime() - notifiedAt < NOTIFICATION_INTERVAL_NANOS) return;
    notifiedAt = System.nanoTime();
    anyNetwork.show(this::notification);
    unmetered.show(this::notification);
    if (service != null) service.show(notification());
  }

  private void applyToService() {
    TransferService running = service;
    if (running == null) {
      if (summary.underWay && (!serviceRequested || Screens.isVisible()))
        TransferService.start(context);
      serviceRequested = summary.underWay;
    } else if (summary.underWay) running.keepAwake(summary.working);
    else {
      service = null;
      serviceRequested = false;
      running.finish();
    }
  }

  private Job jobOf(JobParameters parameters) {
    return parameters.getJobId() == unmetered.id ? unmetered : anyNetwork;
  }
}
