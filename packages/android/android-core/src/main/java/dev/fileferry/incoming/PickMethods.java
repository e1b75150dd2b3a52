package dev.fileferry.incoming;

import android.app.Activity;
import android.content.Intent;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Methods;
import dev.fileferry.activity.IntentBuilder;
import dev.fileferry.activity.Screens;

/** Answers another app that asked this one for a file. */
public final class PickMethods {
  private PickMethods() {}

  public static void register(Methods methods) {
    methods.add("pick.isWaiting", call -> ReceiveActivity.PICKS.containsKey(call.text("id")));
    methods.add("pick.answer", PickMethods::answer);
  }

  /** Without an intent, the answer is that nothing was picked. */
  private static Object answer(Call call) throws Exception {
    String id = call.text("id");
    Intent result = call.args.has("intent") ? IntentBuilder.build(call.object("intent")) : null;
    return Screens.onMainThread(
        () -> {
          ReceiveActivity waiting = ReceiveActivity.PICKS.remove(id);
          if (waiting == null || waiting.isFinishing()) {
            if (result == null) return null;
            throw new BridgeException(
                "EXPIRED", "The app that asked is no longer waiting for an answer.");
          }
          waiting.setResult(result == null ? Activity.RESULT_CANCELED : Activity.RESULT_OK, result);
          waiting.finish();
          // The asking app lies under this one, in a task of its own. While another pick waits,
          // the app stays: leaving would cancel that one.
          Activity host = ReceiveActivity.PICKS.isEmpty() ? Screens.host() : null;
          if (host != null && !host.getPackageName().equals(waiting.getCallingPackage()))
            host.moveTaskToBack(true);
          return null;
        });
  }
}
