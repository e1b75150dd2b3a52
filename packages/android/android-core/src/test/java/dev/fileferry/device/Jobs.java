package dev.fileferry.device;

import android.app.Notification;
import android.app.NotificationManager;
import android.app.job.JobInfo;
import android.app.job.JobParameters;
import android.app.job.JobScheduler;
import android.app.job.JobService;
import android.content.ComponentName;
import android.content.Context;
import android.os.Build;
import dev.fileferry.Json;
import dev.fileferry.activity.Screens;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONObject;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadow.api.Shadow;
import org.robolectric.shadows.ShadowService;
import org.robolectric.util.ReflectionHelpers;

/**
 * Plays Android's job scheduler, whose real one lives in the system's process. It keeps persisted
 * jobs in a file, so that they outlive a killed JVM, and runs a job whenever its network is there.
 */
public final class Jobs {
  /** Shadows have no other way to it. */
  static Jobs current;

  /** Takes the place of the binder calls. */
  @Implements(className = "android.app.JobSchedulerImpl", isInAndroidSdk = false)
  public static final class Scheduler {
    public Scheduler() {}

    @Implementation
    protected int schedule(JobInfo job) {
      return current.schedule(job);
    }

    @Implementation
    protected void cancel(int id) {
      current.stop(id);
      current.remove(id);
    }

    @Implementation
    protected JobInfo getPendingJob(int id) {
      return current.pending.get(id);
    }
  }

  /** Takes the place of a running job's callback. */
  @Implements(JobService.class)
  public static final class Callback extends ShadowService {
    public Callback() {}

    @Implementation
    protected void jobFinished(JobParameters parameters, boolean again) {
      current.finished(parameters, again);
    }

    @Implementation(minSdk = 34)
    protected void setNotification(
        JobParameters parameters, int id, Notification notification, int policy) {
      if (!current.running.containsValue(parameters))
        throw new IllegalStateException("The job is not running.");
      current.notificationId = id;
      current.notifications().notify(id, notification);
    }
  }

  private final Context context = RuntimeEnvironment.getApplication();
  private final Path file = new File(context.getDataDir(), "jobs.json").toPath();
  private final Map<Integer, JobInfo> pending = new HashMap<>();
  private final Map<Integer, JobParameters> running = new HashMap<>();
  private final Networks networks;
  private JobService service;
  private Integer notificationId;

  /** While set, no job runs: the quota is used up, say. */
  boolean withheld;

  Jobs(Networks networks) throws Exception {
    this.networks = networks;
    current = this;
    if (!Files.exists(file)) return;
    // A test starts them by hand, as its device has a visible activity at first.
    withheld = true;
    for (JSONObject job : Json.objects(new JSONObject(Files.readString(file)), "jobs")) {
      JobInfo.Builder restored =
          new JobInfo.Builder(
                  job.getInt("id"), new ComponentName(context, job.getString("service")))
              .setRequiredNetworkType(
                  job.getBoolean("unmetered")
                      ? JobInfo.NETWORK_TYPE_UNMETERED
                      : JobInfo.NETWORK_TYPE_ANY)
              .setPersisted(true);
      if (job.getBoolean("userInitiated")) restored.setUserInitiated(true);
      pending.put(job.getInt("id"), restored.build());
    }
  }

  /** Starts and stops jobs as their constraints say. */
  void advance() throws Exception {
    for (JobInfo job : new ArrayList<>(pending.values())) {
      boolean mayRun =
          !withheld && networks.validated && (networks.unmetered || !needsUnmetered(job));
      if (mayRun && !running.containsKey(job.getId())) start(job);
      else if (!mayRun && !stop(job.getId())) remove(job.getId());
    }
  }

  JSONArray describe() {
    JSONArray jobs = new JSONArray();
    for (JobInfo job : pending.values()) {
      jobs.put(
          Json.object(
              "id", job.getId(),
              "service", job.getService().getClassName(),
              "persisted", job.isPersisted(),
              "unmetered", needsUnmetered(job),
              "userInitiated", isUserInitiated(job),
              "running", running.containsKey(job.getId())));
    }
    return jobs;
  }

  private int schedule(JobInfo job) {
    if (isUserInitiated(job) && !Screens.isVisible()) return JobScheduler.RESULT_FAILURE;
    stop(job.getId());
    pending.put(job.getId(), job);
    persist();
    return JobScheduler.RESULT_SUCCESS;
  }

  private void start(JobInfo job) throws Exception {
    if (service == null) {
      Class<? extends JobService> type =
          Class.forName(job.getService().getClassName()).asSubclass(JobService.class);
      service = Robolectric.buildService(type).create().get();
    }
    JobParameters parameters = Shadow.newInstanceOf(JobParameters.class);
    ReflectionHelpers.setField(parameters, "jobId", job.getId());
    if (isUserInitiated(job)) ReflectionHelpers.setField(parameters, "mIsUserInitiated", true);
    running.put(job.getId(), parameters);
    if (!service.onStartJob(parameters)) finished(parameters, false);
    else if (isUserInitiated(job) && notificationId == null)
      throw new IllegalStateException("A user-initiated job must show a notification.");
  }

  /** Returns whether the job should stay scheduled. */
  private boolean stop(int id) {
    JobParameters parameters = running.remove(id);
    if (parameters == null) return true;
    dropNotification();
    return service.onStopJob(parameters);
  }

  private void finished(JobParameters parameters, boolean again) {
    if (!running.remove(parameters.getJobId(), parameters)) return;
    dropNotification();
    if (!again) remove(parameters.getJobId());
  }

  private void dropNotification() {
    if (notificationId == null || !running.isEmpty()) return;
    notifications().cancel(notificationId);
    notificationId = null;
  }

  private void remove(int id) {
    pending.remove(id);
    persist();
  }

  private void persist() {
    List<JSONObject> kept = Json.objects(Json.object("all", describe()), "all");
    kept.removeIf(job -> !job.optBoolean("persisted"));
    try {
      Files.writeString(file, Json.object("jobs", new JSONArray(kept)).toString());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  private NotificationManager notifications() {
    return context.getSystemService(NotificationManager.class);
  }

  @SuppressWarnings("deprecation") // Its replacement needs API 28.
  private static boolean needsUnmetered(JobInfo job) {
    return job.getNetworkType() == JobInfo.NETWORK_TYPE_UNMETERED;
  }

  private static boolean isUserInitiated(JobInfo job) {
    return Build.VERSION.SDK_INT >= 34 && job.isUserInitiated();
  }
}
