package dev.fileferry.http;

import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Decides how long to keep trying. Tries and time count only while the transfer gets no further,
 * and only against the server: a wait in the queue or for the network is free.
 */
public final class RetryBudget {
  private final RequestOptions options;
  private long furthest;
  private long failures;
  private long changes;
  private boolean ledFurther;
  private long spentNanos;
  private long stuckSince;
  private long lastByteAt;

  RetryBudget(RequestOptions options) {
    this.options = options;
  }

  public void beginTry() {
    stuckSince = System.nanoTime() - spentNanos;
  }

  /** Notes that a body begins after {@code held} bytes, so that the wait for it stays counted. */
  public void bodyBegins(long held) {
    furthest = Math.max(furthest, held);
    lastByteAt = System.nanoTime();
    ledFurther = false;
  }

  /** Notes that a body has come as far as {@code bytes} into the file. */
  public void reached(long bytes) {
    long now = System.nanoTime();
    if (bytes > furthest) {
      furthest = bytes;
      ledFurther = true;
      failures = 0;
      stuckSince = now;
    } else {
      // Covering old ground again is no progress, but it is not waiting either.
      stuckSince += now - lastByteAt;
    }
    lastByteAt = now;
  }

  public boolean bodyLedFurther() {
    return ledFurther;
  }

  /** A new file is measured from its start, though not for ever: it might change on every try. */
  public void fileChanged() {
    if (changes++ < options.retries) furthest = 0;
  }

  /** The last try was ended by the user or the device, so the server starts with a clean slate. */
  public void forgive() {
    failures = 0;
    spentNanos = 0;
  }

  public long remainingMs() {
    return options.maxWaitMs - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - stuckSince);
  }

  /** How long to wait before the next try. Throws {@code failure} when there should be none. */
  public long delayAfter(Failure failure) throws Failure {
    if (!failure.isWorthRetrying() || failures >= options.retries) throw failure;
    double longest = options.retryDelayMs * Math.pow(2, Math.min(failures++, 30));
    long backoff = (long) (longest * ThreadLocalRandom.current().nextDouble(0.5, 1));
    long delay = Math.max(backoff, failure.retryAfterMs);
    if (delay >= remainingMs()) throw failure;
    spentNanos = System.nanoTime() - stuckSince + TimeUnit.MILLISECONDS.toNanos(delay);
    return delay;
  }
}
