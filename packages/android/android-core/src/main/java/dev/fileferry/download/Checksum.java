package dev.fileferry.download;

import dev.fileferry.Json;
import dev.fileferry.http.Control;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import okio.ByteString;
import org.json.JSONObject;

/** The digests of one algorithm that a file may have. */
final class Checksum {
  private final int bits;
  private final List<ByteString> accepted;

  /** Writes a digest as the caller did. */
  private final Function<ByteString, String> notation;

  private Checksum(int bits, List<ByteString> accepted, Function<ByteString, String> notation) {
    this.bits = bits;
    this.accepted = accepted;
    this.notation = notation;
  }

  static Checksum ofSha256(String text) throws Failure {
    if (!text.trim().matches("[0-9a-fA-F]{64}"))
      throw Failure.invalid("sha256 must be 64 hex digits.");
    return new Checksum(
        256, Collections.singletonList(ByteString.decodeHex(text.trim())), ByteString::hex);
  }

  /** From what {@code parseIntegrity} gives. */
  static Checksum ofIntegrity(JSONObject integrity) throws Failure {
    String algorithm = integrity == null ? "" : integrity.optString("algorithm");
    if (!algorithm.matches("sha(256|384|512)"))
      throw Failure.invalid("integrity names no known algorithm.");
    List<ByteString> accepted = new ArrayList<>();
    for (String digest : Json.texts(integrity, "digests"))
      accepted.add(ByteString.decodeBase64(digest));
    int bits = Integer.parseInt(algorithm.substring("sha".length()));
    return new Checksum(bits, accepted, digest -> algorithm + "-" + digest.base64());
  }

  void check(File file, Control control) throws IOException, Failure {
    ByteString actual = digestOf(file, control);
    if (accepted.contains(actual)) return;
    throw new Failure(
        Code.CHECKSUM_MISMATCH,
        "The file's SHA-"
            + bits
            + " is "
            + notation.apply(actual)
            + ", not "
            + notation.apply(accepted.get(0))
            + ". Check the URL and the checksum.");
  }

  private ByteString digestOf(File file, Control control) throws IOException, Failure {
    try (InputStream input = new FileInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-" + bits);
      byte[] buffer = new byte[PartialFile.BUFFER_BYTES];
      for (int count; (count = input.read(buffer)) != -1; ) {
        control.throwIfCancelled();
        digest.update(buffer, 0, count);
      }
      return ByteString.of(digest.digest());
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
