package dev.fileferry.activity;

import android.app.Activity;
import android.content.Intent;
import android.os.Bundle;
import android.util.Log;
import dev.fileferry.Json;
import dev.fileferry.state.Mailbox;
import java.io.IOException;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * An invisible activity that starts another app's screen, or a permission dialog, and takes the
 * result. All it needs is in its own intent, which Android keeps through process death.
 */
public final class ResultActivity extends Activity implements Screens.Invisible {
  static final String TARGET = "target";
  static final String NOTE = "note";
  static final String PERMISSIONS = "permissions";

  private static final int REQUEST_CODE = 1;

  private boolean settled;

  @Override
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    Request request = request();
    if (request != null) request.onOpened(() -> runOnUiThread(this::dismiss));
    // Recreated: the question was asked already, and its answer is on the way.
    if (state != null || settled) return;
    if (request == null) {
      dismiss();
      return;
    }
    try {
      ask();
    } catch (RuntimeException refused) {
      request.fail(refused);
      dismiss();
    }
  }

  @Override
  protected void onActivityResult(int requestCode, int resultCode, Intent data) {
    ForeignIntent result = new ForeignIntent(this, data != null ? data : new Intent());
    result.keepAccess();
    settle(Json.put(result.toJson(), "answered", resultCode == RESULT_OK));
  }

  @Override
  public void onRequestPermissionsResult(int requestCode, String[] permissions, int[] results) {
    boolean answered = results.length > 0;
    settle(
        Json.object(
            "answered",
            answered,
            "rationale",
            answered && shouldShowRequestPermissionRationale(permissions[0])));
  }

  @Override
  protected void onDestroy() {
    // Cleared off the task, as when the user reopens a singleTask host: no result will come.
    if (isFinishing()) settle(Json.object("answered", false));
    super.onDestroy();
  }

  @SuppressWarnings("deprecation") // The typed getter needs API 33.
  private void ask() {
    String[] permissions = getIntent().getStringArrayExtra(PERMISSIONS);
    if (permissions != null) requestPermissions(permissions, REQUEST_CODE);
    else startActivityForResult(getIntent().<Intent>getParcelableExtra(TARGET), REQUEST_CODE);
  }

  private void settle(JSONObject result) {
    if (settled) return;
    settled = true;
    Request request = request();
    String note = getIntent().getStringExtra(NOTE);
    if ((request == null || !request.deliver(result)) && note != null) keep(result, note);
    finish();
  }

  private void keep(JSONObject result, String note) {
    try {
      Mailbox.RESULTS.post(
          this, Mailbox.RESULTS.newId(this), Json.put(result, "note", new JSONObject(note)));
    } catch (IOException | JSONException failure) {
      Log.e("fileferry", "Could not keep a result for the next launch.", failure);
    }
  }

  private void dismiss() {
    settled = true;
    finishActivity(REQUEST_CODE);
    finish();
  }

  private Request request() {
    return Request.find(String.valueOf(getIntent().getAction()));
  }
}
