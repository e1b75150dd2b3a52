package dev.fileferry.http;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.net.SocketTimeoutException;
import okhttp3.Call;
import okhttp3.CookieJar;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** The connections of one try. */
public final class Line implements AutoCloseable {
  /** OkHttp tries addresses one by one, so each gets only this long until all have had a turn. */
  private static final long QUICK_CONNECT_MS = 2000;

  private static final long PATIENT_CONNECT_MS = 10_000;

  /** Less than any server keeps an idle connection open. */
  private static final long SURELY_OPEN_NANOS = 500_000_000;

  final Session session;

  /** That of the app's client. {@link RedirectChain} applies it, beside the other cookies. */
  final CookieJar clientCookies;

  private final Lines lines;
  private final Sockets sockets;
  private final OkHttpClient client;
  private boolean connected;
  private volatile boolean hungUp;

  Line(Lines lines, Sockets sockets, OkHttpClient base, Session session) {
    this.lines = lines;
    this.sockets = sockets;
    this.session = session;
    clientCookies = base.cookieJar();
    client =
        base.newBuilder()
            .connectionPool(sockets.pool)
            .socketFactory(sockets.watching(base.socketFactory()))
            .dns(new AlternatingDns(base.dns()))
            .cache(null)
            .cookieJar(CookieJar.NO_COOKIES)
            .followRedirects(false)
            .retryOnConnectionFailure(true)
            .callTimeout(0, MILLISECONDS)
            .readTimeout(session.options.idleTimeoutMs, MILLISECONDS)
            .writeTimeout(session.options.idleTimeoutMs, MILLISECONDS)
            .addNetworkInterceptor(
                chain -> {
                  connected = true;
                  return chain.proceed(chain.request());
                })
            .build();
  }

  /** Sends one request, and follows no redirect. */
  Response send(Request request) throws Failure {
    // A body that vanishes into a connection which the server has closed may not be sent again.
    if (request.body() != null && System.nanoTime() - sockets.usedAt > SURELY_OPEN_NANOS)
      sockets.pool.evictAll();
    try {
      try {
        return execute(request, QUICK_CONNECT_MS);
      } catch (IOException error) {
        boolean mayBeSlow = !connected && !hungUp && timedOut(error);
        if (!mayBeSlow || session.options.idleTimeoutMs <= QUICK_CONNECT_MS) throw error;
        return execute(request, PATIENT_CONNECT_MS);
      }
    } catch (IOException error) {
      throw Failure.ofNetwork(request.url().host(), error);
    } finally {
      sockets.usedAt = System.nanoTime();
    }
  }

  /** Closes every kept connection: what broke or silenced this one has likely hit the others. */
  public void distrust() {
    sockets.closeAll();
    lines.dropIdle();
  }

  @Override
  public void close() {
    session.control.watch(null);
    lines.giveBack(sockets);
  }

  private Response execute(Request request, long connectMs) throws IOException {
    long timeout = Math.min(connectMs, session.options.idleTimeoutMs);
    Call call = client.newBuilder().connectTimeout(timeout, MILLISECONDS).build().newCall(request);
    connected = false;
    session.control.watch(
        () -> {
          hungUp = true;
          sockets.closeAll();
          call.cancel();
        });
    return call.execute();
  }

  private static boolean timedOut(Throwable error) {
    for (Throwable other : error.getSuppressed()) {
      if (other instanceof SocketTimeoutException) return true;
    }
    return error instanceof SocketTimeoutException;
  }
}
