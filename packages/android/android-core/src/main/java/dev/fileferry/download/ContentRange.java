package dev.fileferry.download;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.Response;

/** Which bytes of the file a reply's body holds. An unknown position is -1. */
final class ContentRange {
  private static final Pattern SLICE =
      Pattern.compile("(?i)bytes[ =]*(\\d{1,18})-(\\d{1,18})/(\\d{1,18}|\\*)");
  private static final Pattern UNSATISFIED = Pattern.compile("(?i)bytes[ =]*\\*/(\\d{1,18})");

  final long start;

  /** Exclusive. */
  final long end;

  final long total;

  /** False for a reply that is simply the whole file. */
  final boolean stated;

  private ContentRange(long start, long end, long total, boolean stated) {
    this.start = start;
    this.end = end;
    this.total = total;
    this.stated = stated;
  }

  /**
   * Null when the reply is a slice that does not say, or contradicts itself about, where it
   * belongs.
   */
  static ContentRange of(Response response) {
    long length = response.body().contentLength();
    boolean partial = response.code() == 206;
    // Some servers send a slice with status 200, so the header counts whatever the status.
    Matcher slice = SLICE.matcher(response.header("Content-Range", "").trim());
    if (!slice.matches()) return partial ? null : new ContentRange(0, length, length, false);

    long start = Long.parseLong(slice.group(1));
    long end = Long.parseLong(slice.group(2)) + 1;
    long total = slice.group(3).equals("*") ? -1 : Long.parseLong(slice.group(3));
    boolean sound =
        start < end && (total < 0 || end <= total) && (length < 0 || length == end - start);
    if (sound) return new ContentRange(start, end, total, true);
    return !partial && length >= 0 && length == total
        ? new ContentRange(0, total, total, false)
        : null;
  }

  /** The size of the file according to a 416 reply, or -1. */
  static long totalOfRefusal(Response response) {
    Matcher refusal = UNSATISFIED.matcher(response.header("Content-Range", "").trim());
    return refusal.matches() ? Long.parseLong(refusal.group(1)) : -1;
  }
}
