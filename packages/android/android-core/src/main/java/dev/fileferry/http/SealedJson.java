package dev.fileferry.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fileferry.keystore.Sealer;
import java.io.IOException;
import okio.ByteString;
import org.json.JSONException;
import org.json.JSONObject;

/** Keeps a transfer's URLs and headers from anyone who gets at the app's files but not its keys. */
public final class SealedJson {
  private static final Sealer SEALER = new Sealer("transfers");

  private SealedJson() {}

  public static String seal(JSONObject secret) throws IOException {
    return ByteString.of(SEALER.seal(secret.toString().getBytes(UTF_8))).base64();
  }

  public static JSONObject open(String sealed) throws IOException, JSONException {
    ByteString bytes = ByteString.decodeBase64(sealed);
    if (bytes == null) throw new JSONException("The sealed part is not base64.");
    return new JSONObject(new String(SEALER.open(bytes.toByteArray()), UTF_8));
  }
}
