package dev.fileferry.device;

import static org.robolectric.Shadows.shadowOf;

import android.content.Context;
import android.os.Looper;
import dev.fileferry.Bridge;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.json.JSONObject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.annotation.Config;

/**
 * A freshly installed app whose host is vitest. Calls go to the real {@link Bridge} untouched;
 * methods named {@code device.*} go to {@link Controls}, which plays the user and the other apps.
 */
@RunWith(RobolectricTestRunner.class)
public abstract class Device {
  @Config(sdk = 24)
  public static class Api24 extends Device {}

  @Config(sdk = 35)
  public static class Api35 extends Device {}

  private final Object connection = System.getProperties().get(Jvm.CONNECTION);
  private Controls controls;
  private Host host;

  @Test
  public void serve() throws Exception {
    controls = new Controls(() -> host.reload());
    host = new DirectHost(RuntimeEnvironment.getApplication(), this::emit);
    BlockingQueue<Optional<String>> requests = readRequests();
    try {
      while (true) {
        Optional<String> request = requests.poll(2, TimeUnit.MILLISECONDS);
        // Robolectric's main looper and clock move only when told to.
        shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(request == null ? 2 : 0));
        controls.activities.advance();
        controls.transfers.advance();
        if (request == null) continue;
        if (request.isEmpty()) return;
        dispatch(new JSONObject(request.get()));
      }
    } finally {
      host.destroy();
    }
  }

  private void dispatch(JSONObject request) throws Exception {
    int id = request.getInt("id");
    String method = request.getString("method");
    Bridge.Reply reply = json -> send(Json.object("id", id, "json", json));
    if (!method.startsWith("device.")) {
      host.call(method, request.getString("json"), reply);
      return;
    }
    try {
      String name = method.substring("device.".length());
      JSONObject args = new JSONObject(request.getString("json"));
      Object value = name.equals("useHost") ? useHost(args) : controls.run(name, args);
      reply.send(Json.object("value", value).toString());
    } catch (InvocationTargetException wrapped) {
      reply.send(error(wrapped.getCause()));
    } catch (Exception failure) {
      reply.send(error(failure));
    }
  }

  private static String error(Throwable failure) {
    return Json.object("error", BridgeException.from(failure).toJson()).toString();
  }

  /** Loads a host and its adapter beside the core, which saves starting Robolectric again. */
  private Object useHost(JSONObject args) throws Exception {
    List<URL> classPath = new ArrayList<>();
    for (String url : Json.texts(args, "classPath")) classPath.add(URI.create(url).toURL());
    ClassLoader loader =
        new URLClassLoader(classPath.toArray(new URL[0]), Device.class.getClassLoader());
    Bridge.EventSink events = this::emit;
    host.destroy();
    host =
        loader
            .loadClass(args.getString("className"))
            .asSubclass(Host.class)
            .getConstructor(Context.class, Bridge.EventSink.class)
            .newInstance(RuntimeEnvironment.getApplication(), events);
    return null;
  }

  private void emit(String name, String json) {
    send(Json.object("event", name, "json", json));
  }

  @SuppressWarnings("unchecked")
  private void send(JSONObject message) {
    ((Consumer<String>) connection).accept(message.toString());
  }

  private BlockingQueue<Optional<String>> readRequests() {
    BlockingQueue<Optional<String>> requests = new LinkedBlockingQueue<>();
    new Thread(
            () -> {
              Optional<String> line;
              do {
                line = Optional.ofNullable((String) ((Supplier<?>) connection).get());
                requests.add(line);
              } while (line.isPresent());
            })
        .start();
    return requests;
  }
}
