package dev.fileferry.download;

import dev.fileferry.Json;
import java.util.function.Consumer;
import org.json.JSONObject;

/**
 * The state of a download as TypeScript sees it. A new status goes out at once, byte counts on
 * {@link #flush}.
 */
final class Progress {
  private final Consumer<JSONObject> listener;
  private String status = "running";
  private long bytes;
  private long total = -1;
  private long resumedFrom;
  private RestartReason restartReason;
  private DownloadFailure failure;
  private boolean unsent;

  Progress(Consumer<JSONObject> listener) {
    this.listener = listener;
  }

  void running() {
    enter("running", null);
  }

  void paused() {
    enter("paused", null);
  }

  void retrying(DownloadFailure cause) {
    enter("retrying", cause);
  }

  void finishing() {
    enter("finishing", null);
  }

  synchronized void advanced(long held, long size) {
    unsent |= held != bytes || size != total;
    bytes = held;
    total = size;
  }

  /** A body begins, after {@code held} bytes that were kept. */
  synchronized void replied(long held, long size) {
    resumedFrom = held;
    advanced(held, size);
    send();
  }

  synchronized void restarted(RestartReason reason) {
    restartReason = reason;
    resumedFrom = 0;
    advanced(0, -1);
    send();
  }

  synchronized boolean hasRestarted() {
    return restartReason != null;
  }

  synchronized void flush() {
    if (unsent) send();
  }

  synchronized JSONObject toJson() {
    return Json.object(
        "status",
        status,
        "bytes",
        bytes,
        "total",
        total < 0 ? null : total,
        "resumedFrom",
        resumedFrom,
        "restartReason",
        restartReason == null ? null : restartReason.wireName,
        "failure",
        failure == null ? null : failure.toJson());
  }

  private synchronized void enter(String next, DownloadFailure cause) {
    if (next.equals(status)) return;
    status = next;
    failure = cause;
    send();
  }

  private void send() {
    unsent = false;
    listener.accept(toJson());
  }
}
