package dev.fileferry.activity;

import android.content.Context;
import android.content.Intent;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/**
 * A call that waits for the user. Each has a {@link ResultActivity} of its own, so none can block
 * another.
 */
public final class Request {
  private static final long OPEN_TIMEOUT_SECONDS = 30;

  /**
   * Android creates the activity, so it finds its request here. After process death there is none.
   */
  private static final Map<String, Request> WAITING = new ConcurrentHashMap<>();

  private final Call call;
  private final CountDownLatch opened = new CountDownLatch(1);
  private final CompletableFuture<JSONObject> outcome = new CompletableFuture<>();
  private volatile Runnable dismiss = () -> {};

  private Request(Call call) {
    this.call = call;
  }

  /**
   * Starts another app's activity. If the call is gone by the end, the result is kept along with
   * the note.
   */
  static JSONObject forResult(Context context, Call call, Intent target, JSONObject note)
      throws Exception {
    Intent intent =
        new Intent()
            .putExtra(ResultActivity.TARGET, target)
            .putExtra(ResultActivity.NOTE, note.toString());
    return new Request(call).await(context, intent);
  }

  /**
   * Shows the system's dialog. The result says if it was {@code answered}, and if a {@code
   * rationale} is now due.
   */
  public static JSONObject forPermissions(Context context, Call call, String[] permissions)
      throws Exception {
    return new Request(call)
        .await(context, new Intent().putExtra(ResultActivity.PERMISSIONS, permissions));
  }

  static Request find(String id) {
    return WAITING.get(id);
  }

  void onOpened(Runnable dismiss) {
    this.dismiss = dismiss;
    opened.countDown();
    if (outcome.isCancelled() && !call.isOrphaned()) dismiss.run();
  }

  /** False if nobody is left to take the result. */
  boolean deliver(JSONObject result) {
    if (call.isOrphaned()) return false;
    outcome.complete(result);
    return true;
  }

  void fail(Throwable failure) {
    outcome.completeExceptionally(failure);
  }

  private JSONObject await(Context context, Intent intent) throws Exception {
    String id = UUID.randomUUID().toString();
    WAITING.put(id, this);
    try {
      // As the action, the id also keeps Android from taking two requests for one.
      Screens.start(context, intent.setClass(context, ResultActivity.class).setAction(id));
      call.onCancel(this::cancel);
      if (!opened.await(OPEN_TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        throw new BridgeException(
            "NOT_IN_FOREGROUND",
            "Android did not open the screen. Try again once the app is visible.");
      }
      return outcome.get();
    } catch (ExecutionException failed) {
      throw BridgeException.from(failed.getCause());
    } catch (CancellationException cancelled) {
      throw new BridgeException("CANCELLED", "The call was cancelled.");
    } finally {
      WAITING.remove(id);
    }
  }

  private void cancel() {
    // After a reload the user carries on, and the next bridge gets the result.
    if (!call.isOrphaned()) dismiss.run();
    outcome.cancel(false);
    opened.countDown();
  }
}
