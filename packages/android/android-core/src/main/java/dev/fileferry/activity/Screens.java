package dev.fileferry.activity;

import android.app.Activity;
import android.app.Application;
import android.content.Context;
import android.content.Intent;
import android.os.Build;
import android.os.Bundle;
import android.os.Handler;
import android.os.Looper;
import dev.fileferry.BridgeException;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Follows the app's activities, so that adapters need not hand any over. One per process, as
 * activities are.
 */
public final class Screens implements Application.ActivityLifecycleCallbacks {
  /** Marks the core's own transparent activities, which are never the host's screen. */
  public interface Invisible {}

  /** Covers the moment between another app's screen closing and ours starting. */
  private static final long RETURN_WAIT_MS = 3000;

  private static volatile Screens current = new Screens();

  private final Set<Activity> started = Collections.newSetFromMap(new WeakHashMap<>());
  private volatile WeakReference<Activity> host = new WeakReference<>(null);

  private Screens() {}

  public static void watch(Application application) {
    application.unregisterActivityLifecycleCallbacks(current);
    current = new Screens();
    application.registerActivityLifecycleCallbacks(current);
  }

  /** The host's latest activity, visible or not; null when there is none. */
  public static Activity host() {
    Activity activity = current.host.get();
    return activity == null || activity.isFinishing() || activity.isDestroyed() ? null : activity;
  }

  /** Whether any activity of the app is on screen. */
  public static boolean isVisible() {
    Screens screens = current;
    synchronized (screens) {
      return !screens.started.isEmpty();
    }
  }

  /** Starts an activity on top of the app. Not for the main thread. */
  public static void start(Context context, Intent intent) throws Exception {
    if (Build.VERSION.SDK_INT >= 29) current.awaitVisible();
    onMainThread(
        () -> {
          Activity host = host();
          if (host != null) host.startActivity(intent);
          else context.startActivity(intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK));
          return null;
        });
  }

  /** Runs {@code work} on the main thread and waits for it. */
  public static <T> T onMainThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Handler(Looper.getMainLooper()).post(task);
    try {
      return task.get();
    } catch (ExecutionException failed) {
      throw BridgeException.from(failed.getCause());
    }
  }

  /**
   * From the background, Android 10 and later drop the start without a word, and its result would
   * never come.
   */
  private synchronized void awaitVisible() throws InterruptedException {
    if (started.isEmpty()) wait(RETURN_WAIT_MS);
    if (started.isEmpty()) {
      throw new BridgeException(
          "NOT_IN_FOREGROUND", "Android opens screens only for an app that is visible.");
    }
  }

  @Override
  public synchronized void onActivityStarted(Activity activity) {
    started.add(activity);
    onActivityResumed(activity);
    notifyAll();
  }

  @Override
  public void onActivityResumed(Activity activity) {
    if (!(activity instanceof Invisible)) host = new WeakReference<>(activity);
  }

  @Override
  public synchronized void onActivityStopped(Activity activity) {
    started.remove(activity);
  }

  @Override
  public void onActivityCreated(Activity activity, Bundle state) {}

  @Override
  public void onActivityPaused(Activity activity) {}

  @Override
  public void onActivitySaveInstanceState(Activity activity, Bundle state) {}

  @Override
  public void onActivityDestroyed(Activity activity) {}
}
