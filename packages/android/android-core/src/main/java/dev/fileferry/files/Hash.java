package dev.fileferry.files;

import dev.fileferry.BridgeException;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;

/** Checksums of content, in lower-case hex. */
final class Hash {
  private Hash() {}

  static String of(Source source, String algorithm, Meter meter) throws IOException {
    MessageDigest digest = digest(algorithm);
    meter.pour(
        source,
        new OutputStream() {
          @Override
          public void write(int value) {
            digest.update((byte) value);
          }

          @Override
          public void write(byte[] buffer, int offset, int length) {
            digest.update(buffer, offset, length);
          }
        });
    StringBuilder hex = new StringBuilder();
    for (byte value : digest.digest()) hex.append(String.format(Locale.ROOT, "%02x", value));
    return hex.toString();
  }

  private static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(
          algorithm.toUpperCase(Locale.ROOT).replaceFirst("^SHA(?=\\d)", "SHA-"));
    } catch (NoSuchAlgorithmException unknown) {
      throw new BridgeException(
          "INVALID_ARGUMENT",
          "The algorithm is md5, sha1, sha256, sha384 or sha512, not \"" + algorithm + "\".");
    }
  }
}
