package dev.fileferry.device;

import static org.robolectric.Shadows.shadowOf;
import static org.robolectric.util.ReflectionHelpers.ClassParameter.from;

import android.app.Activity;
import android.content.Intent;
import android.content.pm.PackageManager;
import android.os.Bundle;
import dev.fileferry.Json;
import dev.fileferry.activity.IntentBuilder;
import dev.fileferry.activity.ResultActivity;
import dev.fileferry.incoming.ReceiveActivity;
import java.util.ArrayList;
import java.util.List;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.robolectric.Robolectric;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.shadows.ShadowActivity;
import org.robolectric.shadows.ShadowApplication;
import org.robolectric.util.ReflectionHelpers;

/**
 * Plays the activity manager, which Robolectric leaves out: it starts, answers and destroys
 * activities.
 */
final class Activities {
  final ActivityController<Activity> host = Robolectric.buildActivity(Activity.class).setup();

  private final ShadowApplication system = shadowOf(RuntimeEnvironment.getApplication());
  private final List<JSONObject> opened = new ArrayList<>();
  private final List<ActivityController<ResultActivity>> waiting = new ArrayList<>();
  private ActivityController<ReceiveActivity> receiver;

  /**
   * Starts the core's activity when asked to, notes every other start, and destroys what has
   * finished.
   */
  void advance() {
    for (Intent intent; (intent = system.getNextStartedActivity()) != null; ) {
      boolean isOurs =
          intent.getComponent() != null
              && intent.getComponent().getClassName().equals(ResultActivity.class.getName());
      if (isOurs)
        waiting.add(
            Robolectric.buildActivity(ResultActivity.class, Intents.parcelled(intent)).setup());
      else opened.add(Intents.describe(Intents.parcelled(intent)));
    }
    for (ActivityController<ResultActivity> activity : List.copyOf(waiting)) {
      if (!activity.get().isFinishing()) continue;
      activity.pause().stop().destroy();
      waiting.remove(activity);
    }
  }

  JSONArray opened() {
    return new JSONArray(opened);
  }

  int waitingCount() {
    return waiting.size();
  }

  /** The other app on top answers with an intent, or with none if the user backs out. */
  void answer(JSONObject args) throws JSONException {
    Intent data =
        args.has("intent")
            ? Intents.parcelled(IntentBuilder.build(args.getJSONObject("intent")))
            : null;
    int code = args.optBoolean("ok") ? Activity.RESULT_OK : Activity.RESULT_CANCELED;
    ReflectionHelpers.callInstanceMethod(
        top().get(),
        "onActivityResult",
        from(int.class, 1),
        from(int.class, code),
        from(Intent.class, data));
  }

  /** The permissions in the open dialog, or null while there is none. */
  JSONArray permissionDialog() {
    ShadowActivity.PermissionsRequest request =
        waiting.isEmpty() ? null : shadowOf(top().get()).getLastRequestedPermission();
    return request == null ? null : new JSONArray(List.of(request.requestedPermissions));
  }

  void answerPermissions(JSONObject args) {
    ResultActivity activity = top().get();
    ShadowActivity.PermissionsRequest request = shadowOf(activity).getLastRequestedPermission();
    String[] asked = args.optBoolean("interrupted") ? new String[0] : request.requestedPermissions;
    List<String> granted = Json.texts(args, "grant");
    system.grantPermissions(granted.toArray(new String[0]));
    int[] results = new int[asked.length];
    for (int i = 0; i < asked.length; i++) {
      results[i] =
          granted.contains(asked[i])
              ? PackageManager.PERMISSION_GRANTED
              : PackageManager.PERMISSION_DENIED;
      shadowOf(activity.getPackageManager())
          .setShouldShowRequestPermissionRationale(asked[i], args.optBoolean("rationale"));
    }
    activity.onRequestPermissionsResult(request.requestCode, asked, results);
  }

  /** What the user's reopening a singleTask host does to the activities above it. */
  void clearTask() {
    for (ActivityController<ResultActivity> activity : waiting) activity.get().finish();
  }

  /**
   * New instances with only what Android keeps, the intent and the saved state. The old ones get no
   * callback.
   */
  void recreateWaiting() {
    waiting.replaceAll(
        old -> {
          Bundle state = new Bundle();
          old.saveInstanceState(state);
          return Robolectric.buildActivity(
                  ResultActivity.class, Intents.parcelled(old.get().getIntent()))
              .setup(state);
        });
  }

  /** Another app starts the receiving activity. */
  void send(JSONObject args) throws JSONException {
    receiver =
        Robolectric.buildActivity(
            ReceiveActivity.class,
            Intents.parcelled(IntentBuilder.build(args.getJSONObject("intent"))));
    shadowOf(receiver.get()).setCallingPackage(Json.text(args, "caller"));
    receiver.create(args.optBoolean("recreated") ? new Bundle() : null);
    if (!receiver.get().isFinishing()) receiver.start().resume().pause().stop();
  }

  void returnToSender() {
    receiver.restart().resume().pause().stop().destroy();
  }

  /** What the sender gets back, or null while it still waits. */
  JSONObject senderResult() {
    if (!receiver.get().isFinishing()) return null;
    ShadowActivity finished = shadowOf(receiver.get());
    Intent data = finished.getResultIntent();
    return Json.object(
        "ok",
        finished.getResultCode() == Activity.RESULT_OK,
        "intent",
        data == null ? null : Intents.describe(data),
        "appMovedBack",
        isAppMovedBack());
  }

  boolean isAppMovedBack() {
    return shadowOf(host.get()).isTaskMovedToBack();
  }

  private ActivityController<ResultActivity> top() {
    return waiting.get(waiting.size() - 1);
  }
}
