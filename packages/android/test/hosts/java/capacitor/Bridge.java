package com.getcapacitor;

import android.content.Context;
import androidx.activity.result.ActivityResultCallback;
import androidx.activity.result.ActivityResultLauncher;
import androidx.activity.result.contract.ActivityResultContract;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Stands in for Capacitor's class, which needs a WebView and androidx: a context and the plugin
 * thread.
 */
public final class Bridge {
  final ThreadPoolExecutor pluginThread =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          // As a Handler does once its thread has quit.
          new ThreadPoolExecutor.DiscardPolicy());
  private final Context context;

  Bridge(Context context) {
    this.context = context;
  }

  public Context getContext() {
    return context;
  }

  /** Every plugin registers a permission callback as it loads. The adapter never launches it. */
  public <I, O> ActivityResultLauncher<I> registerForActivityResult(
      ActivityResultContract<I, O> contract, ActivityResultCallback<O> callback) {
    return new ActivityResultLauncher<>();
  }

  public void execute(Runnable task) {
    pluginThread.execute(task);
  }
}
