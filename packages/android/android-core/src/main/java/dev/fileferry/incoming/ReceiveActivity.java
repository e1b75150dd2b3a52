package dev.fileferry.incoming;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;
import dev.fileferry.Json;
import dev.fileferry.activity.ForeignIntent;
import dev.fileferry.activity.Screens;
import dev.fileferry.state.Mailbox;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * An invisible activity that carries the app's intent filters. It files what arrives in the mailbox
 * and opens the app. The host's activity never sees the intent, so it cannot overwrite it or replay
 * it when it is recreated.
 */
public final class ReceiveActivity extends Activity implements Screens.Invisible {
  /** Activities whose caller waits for a pick, by the id of their message. */
  static final Map<String, ReceiveActivity> PICKS = new ConcurrentHashMap<>();

  private String id;
  private boolean leftForApp;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    // Recreated, or reopened from the recent apps, it has an intent that was already dealt with.
    if (state == null
        && (getIntent().getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) == 0) {
      try {
        receive();
        if (isPick()) return;
      } catch (IOException | RuntimeException failure) {
        Log.e("fileferry", "Could not take in " + getIntent().getAction(), failure);
      }
    }
    finish();
  }

  @Override
  protected void onPause() {
    super.onPause();
    leftForApp = true;
  }

  @Override
  protected void onResume() {
    super.onResume();
    // The user came back to the asking app without picking.
    if (leftForApp) finish();
  }

  @Override
  protected void onDestroy() {
    if (id != null) PICKS.remove(id);
    super.onDestroy();
  }

  private void receive() throws IOException {
    ForeignIntent incoming = new ForeignIntent(this, getIntent());
    incoming.keepAccess();
    id = Mailbox.INCOMING.newId(this);
    if (isPick()) PICKS.put(id, this);
    Mailbox.INCOMING.post(this, id, Json.put(incoming.toJson(), "caller", getCallingPackage()));
    openApp();
  }

  private void openApp() {
    Intent launch = getPackageManager().getLaunchIntentForPackage(getPackageName());
    if (launch == null) return;
    startActivity(
        launch.addFlags(Intent.FLAG_ACTIVITY_CLEAR_TOP | Intent.FLAG_ACTIVITY_SINGLE_TOP));
  }

  private boolean isPick() {
    String action = getIntent().getAction();
    return Intent.ACTION_PICK.equals(action) || Intent.ACTION_GET_CONTENT.equals(action);
  }
}
