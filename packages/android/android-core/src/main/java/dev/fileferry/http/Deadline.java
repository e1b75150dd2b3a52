package dev.fileferry.http;

import java.util.concurrent.TimeUnit;
import okio.AsyncTimeout;

/** Hangs up on a try that has not got any further by the time the transfer's patience runs out. */
public final class Deadline {
  private final AsyncTimeout timer;
  private boolean running;
  private boolean expired;

  public Deadline(Control control, long ms) {
    timer =
        new AsyncTimeout() {
          @Override
          protected void timedOut() {
            control.hangUp();
          }
        };
    timer.timeout(Math.max(1, ms), TimeUnit.MILLISECONDS);
  }

  /** Starts the clock from zero. */
  public void restart() {
    cancel();
    running = true;
    timer.enter();
  }

  /** Stops the clock, and tells whether it has ever run out. */
  public boolean cancel() {
    if (running) expired |= timer.exit();
    running = false;
    return expired;
  }

  /** Stops the clock. If it had run out, then silence is what broke the connection. */
  public Failure explain(Failure failure, String host) {
    return cancel() && failure.code == Failure.Code.NETWORK ? Failure.ofSilence(host) : failure;
  }
}
