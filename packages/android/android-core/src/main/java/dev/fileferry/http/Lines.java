package dev.fileferry.http;

import java.util.ArrayDeque;
import java.util.Deque;
import okhttp3.OkHttpClient;

/**
 * Lends each try connections of its own. With one HTTP/2 connection for all, a silent one would
 * take every retry with it, and hanging up on one transfer would mean hanging up on all.
 */
public final class Lines {
  private final Deque<Sockets> idle = new ArrayDeque<>();
  private OkHttpClient plain;

  /** The caller closes it. */
  public Line borrow(Session session) throws Failure {
    OkHttpClient base = session.options.appClient ? AppClient.get() : plain();
    return new Line(this, take(), base, session);
  }

  /** For when kept connections are likely dead: after silence, or a change of network. */
  public synchronized void dropIdle() {
    while (!idle.isEmpty()) idle.pop().closeAll();
  }

  synchronized void giveBack(Sockets sockets) {
    idle.push(sockets);
  }

  private synchronized Sockets take() {
    return idle.isEmpty() ? new Sockets() : idle.pop();
  }

  /** Built on first use, because setting up TLS would slow down every start of the app. */
  private synchronized OkHttpClient plain() {
    if (plain == null) plain = new OkHttpClient();
    return plain;
  }
}
