package dev.fileferry.download;

import java.util.concurrent.TimeUnit;
import okio.AsyncTimeout;

/** Hangs up on a try that has brought no byte by the time the download's patience runs out. */
final class Deadline {
  private final AsyncTimeout timer;
  private boolean running = true;
  private boolean expired;

  Deadline(Control control, long ms) {
    timer =
        new AsyncTimeout() {
          @Override
          protected void timedOut() {
            control.hangUp();
          }
        };
    timer.timeout(Math.max(1, ms), TimeUnit.MILLISECONDS);
    timer.enter();
  }

  /** Stops the clock, and tells whether it had run out. */
  boolean cancel() {
    if (running) expired = timer.exit();
    running = false;
    return expired;
  }
}
