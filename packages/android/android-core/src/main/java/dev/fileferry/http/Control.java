package dev.fileferry.http;

/** Lets other threads stop a transfer, whose own thread may be blocked on a socket. */
public final class Control {
  private boolean cancelled;
  private boolean keepPartial;

  /** Set from a pause or cancel until the next try, so that a quick resume does not hide it. */
  private boolean interrupted;

  private boolean committed;
  private Runnable hangUp;

  /** Ends the current try, unless it is past the point where it could be made again. */
  public synchronized void interrupt() {
    if (committed && !cancelled) return;
    interrupted = true;
    hangUp();
  }

  public synchronized void cancel(boolean keep) {
    if (cancelled) return;
    cancelled = true;
    keepPartial = keep;
    interrupt();
  }

  public synchronized boolean isCancelled() {
    return cancelled;
  }

  public synchronized boolean isInterrupted() {
    return interrupted;
  }

  public synchronized boolean discardsPartial() {
    return cancelled && !keepPartial;
  }

  public synchronized void beginTry() {
    interrupted = cancelled;
    committed = false;
  }

  /** From here on only a cancel ends this try. False if it has been interrupted already. */
  public synchronized boolean commit() {
    committed = !interrupted;
    return committed;
  }

  public synchronized void throwIfCancelled() throws Failure {
    if (cancelled) throw Failure.cancelled();
  }

  /** Breaks off the current request, which then fails like any other. */
  public synchronized void hangUp() {
    if (hangUp != null) hangUp.run();
  }

  /** Makes {@code next} the way to break off the current request; null when there is none. */
  synchronized void watch(Runnable next) {
    hangUp = next;
    if (interrupted) hangUp();
  }
}
