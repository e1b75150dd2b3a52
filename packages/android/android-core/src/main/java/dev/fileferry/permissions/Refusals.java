package dev.fileferry.permissions;

import android.content.Context;
import dev.fileferry.Json;
import dev.fileferry.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.util.Objects;
import org.json.JSONObject;

/**
 * How each permission was last refused. Android itself does not tell "never asked" from "blocked".
 */
final class Refusals {
  private static final int FORMAT_VERSION = 1;

  private final Context context;

  Refusals(Context context) {
    this.context = context;
  }

  /** "denied", "rationale" or "blocked"; null if it was never refused, or granted since. */
  synchronized String last(String permission) throws IOException {
    return Json.text(read(), permission);
  }

  synchronized void remember(String permission, String status) throws IOException {
    JSONObject refusals = read();
    if (Objects.equals(Json.text(refusals, permission), status)) return;
    file().write(Json.object("refusals", Json.put(refusals, permission, status)));
  }

  private JSONObject read() throws IOException {
    JSONObject state = file().read();
    JSONObject refusals = state == null ? null : state.optJSONObject("refusals");
    return refusals != null ? refusals : new JSONObject();
  }

  private StateFile file() {
    return new StateFile(new File(StateFile.folder(context), "permissions.json"), FORMAT_VERSION);
  }
}
