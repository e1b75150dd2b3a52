package dev.fileferry.device;

import static org.robolectric.Shadows.shadowOf;

import android.os.Looper;
import dev.fileferry.Bridge;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import java.time.Duration;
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
  private Bridge bridge;

  @Test
  public void serve() throws Exception {
    controls = new Controls(this::restartBridge);
    restartBridge();
    BlockingQueue<Optional<String>> requests = readRequests();
    try {
      while (true) {
        Optional<String> request = requests.poll(2, TimeUnit.MILLISECONDS);
        // Robolectric's main looper and clock move only when told to.
        shadowOf(Looper.getMainLooper()).idleFor(Duration.ofMillis(request == null ? 2 : 0));
        controls.activities.advance();
        if (request == null) continue;
        if (request.isEmpty()) return;
        dispatch(new JSONObject(request.get()));
      }
    } finally {
      bridge.close();
    }
  }

  private void dispatch(JSONObject request) throws Exception {
    int id = request.getInt("id");
    String method = request.getString("method");
    Bridge.Reply reply = json -> send(Json.object("id", id, "json", json));
    if (!method.startsWith("device.")) {
      bridge.call(method, request.getString("json"), reply);
      return;
    }
    try {
      Object value =
          controls.run(
              method.substring("device.".length()), new JSONObject(request.getString("json")));
      reply.send(Json.object("value", value).toString());
    } catch (Exception failure) {
      reply.send(Json.object("error", BridgeException.from(failure).toJson()).toString());
    }
  }

  private void restartBridge() {
    if (bridge != null) bridge.close();
    bridge =
        new Bridge(
            RuntimeEnvironment.getApplication(),
            (name, json) -> send(Json.object("event", name, "json", json)));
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
