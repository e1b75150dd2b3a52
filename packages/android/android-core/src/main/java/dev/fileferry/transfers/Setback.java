package dev.fileferry.transfers;

import dev.fileferry.http.Failure;
import dev.fileferry.http.Session;
import java.util.concurrent.TimeUnit;

/** A try that failed, and when the next may begin. */
final class Setback {
  static final Setback NONE = new Setback(null, 0, -1);

  /** A host may be within reach with no network that Android knows of, as on a phone's hotspot. */
  private static final long OFFLINE_RETRY_MS = 30_000;

  /** Null when there is none to show. */
  final Failure failure;

  final long delayMs;
  private final long since = System.nanoTime();

  /** The count of {@link Conditions#changes} at which the device was offline; otherwise -1. */
  private final long offlineAt;

  private Setback(Failure failure, long delayMs, long offlineAt) {
    this.failure = failure;
    this.delayMs = delayMs;
    this.offlineAt = offlineAt;
  }

  /**
   * Decides whose fault a failed try was, given the count of changes at its start. Throws when
   * there should be no other.
   */
  static Setback after(Failure failure, Session session, Conditions conditions, long changesBefore)
      throws Failure {
    session.control.throwIfCancelled();
    long changes = conditions.refresh();
    if (session.control.isInterrupted() && failure.isOfConnection()) {
      session.budget.forgive();
      return NONE;
    }
    boolean offline = conditions.explain(failure, session.options.url.host());
    boolean disturbed = changes != changesBefore && failure.isOfConnection();
    if (offline ? session.options.waitForNetwork : disturbed) {
      session.budget.forgive();
      return offline
          ? new Setback(failure, OFFLINE_RETRY_MS, changes)
          : new Setback(failure, 0, -1);
    }
    return new Setback(failure, session.budget.delayAfter(failure), -1);
  }

  boolean isOffline() {
    return offlineAt >= 0;
  }

  boolean isOver(Conditions conditions) {
    return System.nanoTime() - since >= TimeUnit.MILLISECONDS.toNanos(delayMs)
        || (isOffline() && conditions.changes() != offlineAt);
  }
}
