package dev.fileferry.download;

import dev.fileferry.download.DownloadFailure.Code;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;

/** Lets other threads pause and cancel a download, whose own thread may be blocked on a socket. */
final class Control {
  private boolean paused;
  private boolean cancelled;
  private boolean keepPartial;

  /** Set from a pause or cancel until the next try, so that a quick resume does not hide it. */
  private boolean interrupted;

  private Call call;

  synchronized void pause() {
    paused = true;
    interrupt();
  }

  synchronized void resume() {
    paused = false;
    notifyAll();
  }

  synchronized void cancel(boolean keep) {
    if (cancelled) return;
    cancelled = true;
    keepPartial = keep;
    interrupt();
  }

  synchronized boolean isCancelled() {
    return cancelled;
  }

  synchronized boolean isInterrupted() {
    return interrupted;
  }

  synchronized boolean discardsPartial() {
    return cancelled && !keepPartial;
  }

  /** Makes {@code next} the request that a pause or cancel breaks off. */
  synchronized void watch(Call next) {
    call = next;
    if (interrupted) next.cancel();
  }

  /** Breaks off the current request, which then fails like any other. */
  synchronized void hangUp() {
    if (call != null) call.cancel();
  }

  /** Returns whether a try may begin, which it may not while paused. */
  synchronized boolean beginTry() throws DownloadFailure {
    throwIfCancelled();
    interrupted = paused;
    return !paused;
  }

  synchronized void awaitResume() {
    while (paused && !cancelled) waitFor(Long.MAX_VALUE);
  }

  /** Ends early on a pause or cancel. */
  synchronized void sleep(long ms) {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(ms);
    while (!interrupted && end - System.nanoTime() > 0) waitFor(end - System.nanoTime());
  }

  synchronized void throwIfCancelled() throws DownloadFailure {
    if (cancelled) throw new DownloadFailure(Code.CANCELLED, "The download was cancelled.");
  }

  private void interrupt() {
    interrupted = true;
    hangUp();
    notifyAll();
  }

  private void waitFor(long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedWait(this, nanos);
    } catch (InterruptedException shutdown) {
      cancel(true);
    }
  }
}
