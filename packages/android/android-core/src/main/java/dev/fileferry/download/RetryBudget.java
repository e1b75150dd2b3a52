package dev.fileferry.download;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Decides how long to keep trying. Tries and time count only while the download gets no further.
 */
final class RetryBudget {
  private final DownloadOptions options;
  private long furthest;
  private long failures;
  private long changes;
  private boolean ledFurther;
  private long stuckSince = System.nanoTime();
  private long lastByteAt = stuckSince;

  RetryBudget(DownloadOptions options, long held) {
    this.options = options;
    furthest = held;
  }

  /** Notes that a reply has come as far as {@code bytes} into the file. */
  void reached(long bytes) {
    long now = System.nanoTime();
    if (bytes > furthest) {
      furthest = bytes;
      ledFurther = true;
      failures = 0;
      stuckSince = now;
    } else {
      // Fetching old ground again is no progress, but it is not waiting either.
      stuckSince += now - lastByteAt;
    }
    lastByteAt = now;
  }

  /** Notes that a body begins, so that the wait for it stays counted. */
  void replied() {
    lastByteAt = System.nanoTime();
    ledFurther = false;
  }

  boolean replyLedFurther() {
    return ledFurther;
  }

  /** A new file is measured from its start, though not for ever: it might change on every try. */
  void fileChanged() {
    if (changes++ < options.retries) furthest = 0;
  }

  /** Time spent paused is the user's, not the server's. */
  void resumed() {
    failures = 0;
    stuckSince = System.nanoTime();
  }

  long remainingMs() {
    return options.maxWaitMs - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - stuckSince);
  }

  /** How long to wait before the next try. Throws {@code failure} when there should be none. */
  long delayAfter(DownloadFailure failure) throws DownloadFailure {
    if (!failure.isWorthRetrying() || failures >= options.retries) throw failure;
    double longest = options.retryDelayMs * Math.pow(2, Math.min(failures++, 30));
    long backoff = (long) (longest * ThreadLocalRandom.current().nextDouble(0.5, 1));
    long delay = Math.max(backoff, failure.retryAfterMs);
    if (delay >= remainingMs()) throw failure;
    return delay;
  }
}
