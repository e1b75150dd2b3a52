package dev.fileferry;

import android.content.Context;
import java.io.Closeable;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.json.JSONObject;

/**
 * All that a host adapter sees of the core: calls in, replies and events out, each as JSON text.
 */
public final class Bridge implements Closeable {
  /** Receives events, on any thread. */
  public interface EventSink {
    void emit(String name, String json);
  }

  /**
   * Receives exactly one {@code {"value": …}} or {@code {"error": {"code", "message"}}}, on any
   * thread.
   */
  public interface Reply {
    void send(String json);
  }

  private final Methods methods;
  private final Map<Call, Reply> running = new ConcurrentHashMap<>();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final EventSink events;

  public Bridge(Context context, EventSink sink) {
    events =
        (name, json) -> {
          if (!closed.get()) sink.emit(name, json);
        };
    methods = new Methods(context.getApplicationContext(), events);
    methods.add("cancel", Runnable::run, call -> cancel(call.text("id")));
    Abilities.register(methods);
  }

  /** Starts a method and returns at once. It never throws: every failure goes to {@code reply}. */
  public void call(String method, String jsonArgs, Reply reply) {
    Call call;
    try {
      call = new Call(new JSONObject(jsonArgs), events);
    } catch (Exception | StackOverflowError malformed) {
      reply.send(
          error(new BridgeException("INVALID_ARGUMENT", "The arguments are not a JSON object.")));
      return;
    }
    running.put(call, reply);
    try {
      if (closed.get()) throw closedError();
      Methods.Method found = methods.find(method);
      found.executor.execute(() -> run(found.handler, call));
    } catch (RuntimeException | OutOfMemoryError refused) {
      settle(call, error(closed.get() ? closedError() : refused));
    }
  }

  /**
   * Fails every running call with {@code CLOSED} and lets go of all resources. A second close does
   * nothing.
   */
  @Override
  public void close() {
    if (closed.getAndSet(true)) return;
    for (Call call : running.keySet()) {
      Runnable interrupt = call.orphan();
      settle(call, error(closedError()));
      methods.threadPerCall.execute(interrupt);
    }
    methods.close();
  }

  private Object cancel(String id) {
    for (Call call : running.keySet()) {
      if (!id.equals(call.id)) continue;
      if (call.leaveQueue()) settle(call, error(Call.cancelledError()));
      else methods.threadPerCall.execute(call.cancel());
    }
    return null;
  }

  private void run(Methods.Handler handler, Call call) {
    if (!call.leaveQueue()) return;
    try {
      call.throwIfCancelled();
      Object value = handler.handle(call);
      if (value instanceof CompletableFuture<?> later) later.thenAccept(done -> answer(call, done));
      else answer(call, value);
    } catch (Throwable failure) {
      // Errors too: one that escaped would end the app and leave the call unsettled.
      settle(call, error(call.isOrphaned() ? closedError() : failure));
    }
  }

  private void answer(Call call, Object value) {
    settle(call, Json.object("value", value).toString());
  }

  private void settle(Call call, String json) {
    Reply reply = running.remove(call);
    if (reply != null) reply.send(json);
  }

  private static String error(Throwable failure) {
    return Json.object("error", BridgeException.from(failure).toJson()).toString();
  }

  private static BridgeException closedError() {
    return new BridgeException(
        "CLOSED", "The bridge was closed, as happens when the app's JavaScript reloads.");
  }
}
