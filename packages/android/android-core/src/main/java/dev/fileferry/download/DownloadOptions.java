package dev.fileferry.download;

import dev.fileferry.http.Failure;
import dev.fileferry.http.RequestOptions;
import java.util.ArrayList;
import java.util.List;
import org.json.JSONObject;

/** The options that only a download has, checked and with their defaults. */
final class DownloadOptions {
  /** The file must pass each. */
  final List<Checksum> checksums = new ArrayList<>();

  /** Null leaves the choice to the file's name and type. */
  final Boolean decode;

  final long maxBytes;

  DownloadOptions(JSONObject json) throws Failure {
    if (json.has("sha256")) checksums.add(Checksum.ofSha256(json.optString("sha256")));
    if (json.has("integrity")) checksums.add(Checksum.ofIntegrity(json.optJSONObject("integrity")));
    decode = json.isNull("decode") ? null : json.optBoolean("decode");
    maxBytes = RequestOptions.number(json, "maxBytes", 0, Long.MAX_VALUE);
  }

  boolean hasChecksum() {
    return !checksums.isEmpty();
  }
}
