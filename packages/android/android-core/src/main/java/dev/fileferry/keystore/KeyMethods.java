package dev.fileferry.keystore;

import android.content.Context;
import android.util.Base64;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import dev.fileferry.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.security.SecureRandom;
import org.json.JSONObject;

/** Keys for ciphers that run in JavaScript. On disk each is sealed by the Keystore. */
public final class KeyMethods {
  private static final int FORMAT_VERSION = 1;
  private static final int KEY_BYTES = 32;
  private static final int SEED_BYTES = 16;

  private KeyMethods() {}

  public static void register(Methods methods) {
    methods.addIo(
        "keys.get",
        call -> {
          byte[] key = key(methods.context, call.text("name"), call.args.optBoolean("replace"));
          return Json.object("key", text(key), "seed", text(random(SEED_BYTES)));
        });
  }

  private static synchronized byte[] key(Context context, String name, boolean replace)
      throws IOException {
    if (!name.matches("\\w[\\w.-]{0,99}")) {
      throw new BridgeException(
          "INVALID_ARGUMENT",
          "A key's name is up to 100 letters, digits, dots and dashes, not \"" + name + "\".");
    }
    StateFile file =
        new StateFile(
            new File(StateFile.folder(context), "keys/" + name + ".json"), FORMAT_VERSION);
    Sealer sealer = new Sealer("keys." + name);
    JSONObject stored = replace ? null : file.read();
    if (stored != null) return sealer.open(Base64.decode(stored.optString("key"), Base64.NO_WRAP));
    byte[] key = random(KEY_BYTES);
    file.write(Json.object("key", text(sealer.seal(key))));
    return key;
  }

  private static byte[] random(int length) {
    byte[] bytes = new byte[length];
    new SecureRandom().nextBytes(bytes);
    return bytes;
  }

  private static String text(byte[] bytes) {
    return Base64.encodeToString(bytes, Base64.NO_WRAP);
  }
}
