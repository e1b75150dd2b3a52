package dev.fileferry.transfers;

import android.annotation.SuppressLint;
import android.annotation.TargetApi;
import android.app.Notification;
import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.app.job.JobService;
import android.content.ComponentName;
import android.content.Context;
import android.os.Build;
import android.util.Log;
import dev.fileferry.activity.Screens;
import java.util.function.Supplier;

/**
 * The one persisted job of all transfers that need the same kind of network: an app may have only
 * so many. It is user-initiated where Android allows that. Methods run on the main thread.
 */
// The service and its permissions are in the manifest of an app that opts in.
@SuppressLint({"MissingPermission", "JobSchedulerService"})
final class Job {
  /** Far from the small numbers that apps and WorkManager use, as namespaces need API 34. */
  private static final int FIRST_ID = 0x7f1fe000;

  private static final long BACKOFF_MS = 10_000;

  /** In rising order. */
  private enum Standing {
    NONE,
    ORDINARY,
    USER_INITIATED
  }

  final int id;

  /** From the moment that Android stops it until it starts it again. Read from any thread. */
  volatile boolean stopped;

  private final Context context;
  private final boolean unmetered;

  /** Null until Android has been asked what an earlier process scheduled. */
  private Standing standing;

  private JobService host;
  private JobParameters running;

  Job(Context context, boolean unmetered) {
    this.context = context;
    this.unmetered = unmetered;
    id = FIRST_ID + (unmetered ? 1 : 0);
  }

  void setNeeded(boolean needed) {
    if (standing == null) standing = standingOf(scheduler().getPendingJob(id));
    if (needed) {
      boolean mayBeUsers = Build.VERSION.SDK_INT >= 34 && Screens.isVisible();
      Standing best = mayBeUsers ? Standing.USER_INITIATED : Standing.ORDINARY;
      // Scheduling a job that is running stops it, so this is done only for a better one.
      if (standing.compareTo(best) >= 0) return;
      if (!(mayBeUsers && schedule(true)) && standing == Standing.NONE) schedule(false);
      standing = best;
      return;
    }
    if (running != null) host.jobFinished(running, false);
    else if (standing != Standing.NONE) scheduler().cancel(id);
    running = null;
    stopped = false;
    standing = Standing.NONE;
  }

  void started(JobService service, JobParameters parameters) {
    // One that was scheduled before the system's update to namespaces.
    if (running != null) host.jobFinished(running, false);
    host = service;
    running = parameters;
    stopped = false;
  }

  void stop() {
    running = null;
    stopped = standing != Standing.NONE;
  }

  @TargetApi(34)
  void show(Supplier<Notification> notification) {
    if (running == null || Build.VERSION.SDK_INT < 34 || !running.isUserInitiatedJob()) return;
    host.setNotification(
        running,
        TransferNotification.ID,
        notification.get(),
        JobService.JOB_END_NOTIFICATION_POLICY_REMOVE);
  }

  @TargetApi(34)
  private boolean schedule(boolean userInitiated) {
    JobInfo.Builder job =
        new JobInfo.Builder(id, new ComponentName(context, TransferJob.class))
            .setRequiredNetworkType(
                unmetered ? JobInfo.NETWORK_TYPE_UNMETERED : JobInfo.NETWORK_TYPE_ANY)
            .setBackoffCriteria(BACKOFF_MS, JobInfo.BACKOFF_POLICY_LINEAR)
            .setPersisted(true);
    if (userInitiated) job.setUserInitiated(true);
    try {
      return scheduler().schedule(job.build()) == JobScheduler.RESULT_SUCCESS;
    } catch (RuntimeException refused) {
      // The app has too many jobs, or an update has dropped the opt-in. Transfers run while it
      // does.
      Log.w(Transfers.LOG_TAG, "Could not schedule background transfers.", refused);
      return false;
    }
  }

  @TargetApi(34)
  private JobScheduler scheduler() {
    JobScheduler scheduler = context.getSystemService(JobScheduler.class);
    return Build.VERSION.SDK_INT >= 34 ? scheduler.forNamespace("fileferry") : scheduler;
  }

  @TargetApi(34)
  private static Standing standingOf(JobInfo job) {
    if (job == null) return Standing.NONE;
    return Build.VERSION.SDK_INT >= 34 && job.isUserInitiated()
        ? Standing.USER_INITIATED
        : Standing.ORDINARY;
  }
}
