package dev.fileferry;

import android.content.Context;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/**
 * The methods of one bridge, and what an ability needs to provide them. No method runs on the
 * host's thread.
 */
public final class Methods {
  /** Answers one call. */
  public interface Handler {
    /**
     * Returns an {@code org.json} value, a string, a number, a boolean or null. To wait with no
     * thread, it returns a {@code CompletableFuture} of one, which must not fail.
     */
    Object handle(Call call) throws Exception;
  }

  /** A handler and the threads that it runs on. */
  static final class Method {
    final Executor executor;
    final Handler handler;

    private Method(Executor executor, Handler handler) {
      this.executor = executor;
      this.handler = handler;
    }
  }

  /** The application's context. */
  public final Context context;

  final ExecutorService threadPerCall = Executors.newCachedThreadPool();
  private final ExecutorService shared = pool(4);
  private final ExecutorService io = pool(16);
  private final ExecutorService bulk = pool(8);
  private final Map<String, Method> byName = new HashMap<>();
  private final Deque<Runnable> cleanUps = new ArrayDeque<>();
  private final Bridge.EventSink events;

  Methods(Context context, Bridge.EventSink events) {
    this.context = context;
    this.events = events;
  }

  /** Adds a short method. These share a few threads, in no particular order. */
  public void add(String name, Handler handler) {
    add(name, shared, handler);
  }

  /** Adds a method that may wait for storage or a provider. An app may make thousands at once. */
  public void addIo(String name, Handler handler) {
    add(name, io, handler);
  }

  /** Adds a method that works through whole files. These queue apart, and hold up no others. */
  public void addBulk(String name, Handler handler) {
    add(name, bulk, handler);
  }

  /** Adds a method that may wait without end, as for the user, and so gets a thread of its own. */
  public void addLong(String name, Handler handler) {
    add(name, threadPerCall, handler);
  }

  /**
   * Adds a method that runs on the ability's own executor, which gets calls in the order they were
   * made.
   */
  public void add(String name, Executor executor, Handler handler) {
    if (byName.put(name, new Method(executor, handler)) != null) {
      throw new IllegalStateException("Two methods are named " + name);
    }
  }

  /**
   * Sends TypeScript an event. Hosts drop events while nobody listens, so keep what must not be
   * lost.
   */
  public void emit(String name, JSONObject payload) {
    events.emit(name, payload.toString());
  }

  /** Runs {@code cleanUp} when the bridge closes, after every running call was cancelled. */
  public void onClose(Runnable cleanUp) {
    cleanUps.push(cleanUp);
  }

  Method find(String name) {
    Method method = byName.get(name);
    if (method != null) return method;
    throw new BridgeException(
        "UNSUPPORTED",
        "This build of the app has no native method \"" + name + "\". Rebuild the Android app.");
  }

  void close() {
    cleanUps.forEach(Runnable::run);
    Arrays.asList(shared, io, bulk, threadPerCall).forEach(ExecutorService::shutdown);
  }

  private static ExecutorService pool(int threads) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(threads, threads, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }
}
