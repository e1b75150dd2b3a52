package dev.fileferry.transfers;

import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.SealedJson;
import java.io.IOException;
import org.json.JSONException;
import org.json.JSONObject;

/** The outcome of a background transfer, as it waits in the mailbox for JavaScript. */
final class Outcomes {
  private Outcomes() {}

  /** An upload's outcome is sealed, as a server's reply may hold a token. */
  static JSONObject message(JSONObject label, JSONObject outcome) {
    try {
      if (label.optString("kind").equals("upload"))
        return Json.put(label, "sealed", SealedJson.seal(outcome));
    } catch (IOException noKeystore) {
      // Better in the app's private folder as it is than lost.
    }
    return Json.put(label, "outcome", outcome);
  }

  static JSONObject unseal(String sealed) throws IOException {
    try {
      return SealedJson.open(sealed);
    } catch (JSONException | BridgeException unreadable) {
      if (!isLost(unreadable)) throw BridgeException.from(unreadable);
      return Task.refusal(
          new Failure(
              Code.DAMAGED,
              "The upload ended, but its outcome cannot be read: " + unreadable.getMessage()));
    }
  }

  /** Whether stored bytes are beyond reading, as opposed to out of reach for now. */
  static boolean isLost(Exception cause) {
    return cause instanceof JSONException
        || cause instanceof Failure
        || (cause instanceof BridgeException known && known.code.matches("DAMAGED|KEY_LOST"));
  }
}
