package dev.fileferry.http;

import dev.fileferry.Json;
import java.util.Objects;
import java.util.function.Consumer;
import org.json.JSONObject;

/**
 * The state of a transfer as TypeScript sees it. A new status goes out at once, byte counts on
 * {@link #flush}.
 */
public final class Progress {
  private final Consumer<JSONObject> listener;
  private String status = "running";
  private String waitingFor;
  private long bytes;
  private long total = -1;
  private long resumedFrom;
  private RestartReason restartReason;
  private Failure failure;
  private boolean unsent;

  Progress(Consumer<JSONObject> listener) {
    this.listener = listener;
  }

  public void running() {
    enter("running", null, null);
  }

  public void paused() {
    enter("paused", null, null);
  }

  /** Between tries. Both {@code what} and the last try's {@code cause} may be null. */
  public void waiting(String what, Failure cause) {
    enter(cause == null ? "running" : "retrying", what, cause);
  }

  public void finishing() {
    enter("finishing", null, null);
  }

  public synchronized void advanced(long held, long size) {
    unsent |= held != bytes || size != total;
    bytes = held;
    total = size;
  }

  /** A body begins, after {@code held} bytes that were kept. */
  public synchronized void continued(long held, long size) {
    resumedFrom = held;
    advanced(held, size);
    announce();
  }

  public synchronized void restarted(RestartReason reason) {
    restartReason = reason;
    continued(0, -1);
  }

  public synchronized long bytes() {
    return bytes;
  }

  /** -1 while it is unknown. */
  public synchronized long total() {
    return total;
  }

  public synchronized void flush() {
    if (unsent) announce();
  }

  /** Sends the state, changed or not, for a listener that is new. */
  public synchronized void announce() {
    unsent = false;
    listener.accept(toJson());
  }

  public synchronized JSONObject toJson() {
    return Json.object(
        "status", status,
        "waitingFor", waitingFor,
        "bytes", bytes,
        "total", total < 0 ? null : total,
        "resumedFrom", resumedFrom,
        "restartReason", restartReason == null ? null : restartReason.wireName,
        "failure", failure == null ? null : failure.toJson());
  }

  private synchronized void enter(String next, String what, Failure cause) {
    if (next.equals(status) && Objects.equals(what, waitingFor) && cause == failure) return;
    status = next;
    waitingFor = what;
    failure = cause;
    announce();
  }
}
