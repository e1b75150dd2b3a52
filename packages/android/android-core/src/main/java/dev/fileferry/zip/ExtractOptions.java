package dev.fileferry.zip;

import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import org.json.JSONObject;

/** The options of {@code extract}, with the default limits of {@code @fileferry/archive}. */
final class ExtractOptions {
  /** Small files often compress extremely well and can do no harm, so the default spares them. */
  private static final long HARMLESS_BYTES = 64L << 20;

  final boolean overwrite;
  final int strip;
  final String nameEncoding;
  private final JSONObject json;

  ExtractOptions(JSONObject json) {
    this.json = json;
    overwrite = json.optBoolean("overwrite");
    strip = (int) number("strip", 0);
    nameEncoding = Json.text(json, "nameEncoding");
  }

  void checkEntryCount(long count) {
    enforce("maxEntries", 100_000, count, "has " + count + " entries");
  }

  /** Measuring against the whole file also catches entries that overlap. */
  void checkExpansion(double bytes, long archiveBytes) {
    enforce("maxBytes", 16L << 30, bytes, "unpacks to " + (long) bytes + " bytes");
    if (!json.has("maxRatio") && bytes <= HARMLESS_BYTES) return;
    double ratio = bytes / archiveBytes;
    enforce("maxRatio", 200, ratio, "expands " + (long) Math.ceil(ratio) + " times");
  }

  private void enforce(String option, double fallback, double value, String finding) {
    double limit = number(option, fallback);
    if (value <= limit) return;
    throw new BridgeException(
        "TOO_LARGE",
        String.format(
            "The archive %s, and the limit is %s. If you trust it, raise %s.",
            finding, json.has(option) ? json.opt(option) : (long) limit, option));
  }

  private double number(String option, double fallback) {
    if (!json.has(option)) return fallback;
    if (json.opt(option) instanceof Number value && value.doubleValue() >= 0)
      return value.doubleValue();
    throw new BridgeException(
        "INVALID_ARGUMENT", option + " must be 0 or more, not " + json.opt(option) + ".");
  }
}
