package dev.fileferry.activity;

import android.content.ActivityNotFoundException;
import android.content.Context;
import android.content.Intent;
import android.content.pm.PackageManager;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Methods;
import java.util.concurrent.Callable;

/** Starts the intents that TypeScript builds. */
public final class ActivityMethods {
  private ActivityMethods() {}

  public static void register(Methods methods) {
    methods.addLong("activity.start", call -> start(methods.context, call));
    methods.addLong("activity.request", call -> request(methods.context, call));
  }

  private static Object start(Context context, Call call) throws Exception {
    Intent target = IntentBuilder.build(call.object("intent"));
    // An empty chooser opens without complaint. Seeing no receiver proves nothing either, since
    // Android 11 hides apps, so then the target itself is started, which fails if there is none.
    boolean choose = call.args.has("chooser") && hasVisibleReceiver(context, target);
    Intent intent = choose ? IntentBuilder.build(call.object("chooser")) : target;
    ForeignUris.rememberOffer(target);
    return explainingNoApp(
        target,
        () -> {
          Screens.start(context, intent);
          return null;
        });
  }

  private static Object request(Context context, Call call) throws Exception {
    Intent target = IntentBuilder.build(call.object("intent"));
    return explainingNoApp(
        target, () -> Request.forResult(context, call, target, call.object("note")));
  }

  @SuppressWarnings("deprecation") // Its replacement needs API 33.
  private static boolean hasVisibleReceiver(Context context, Intent intent) {
    return !context
        .getPackageManager()
        .queryIntentActivities(intent, PackageManager.MATCH_DEFAULT_ONLY)
        .isEmpty();
  }

  private static Object explainingNoApp(Intent intent, Callable<Object> start) throws Exception {
    try {
      return start.call();
    } catch (BridgeException failure) {
      if (!(failure.getCause() instanceof ActivityNotFoundException)) throw failure;
      String type = intent.getType() == null ? "" : " for " + intent.getType();
      throw new BridgeException(
          "NO_APP", "No installed app handles " + intent.getAction() + type + ".", failure);
    }
  }
}
