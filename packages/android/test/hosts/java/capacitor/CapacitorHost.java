package com.getcapacitor;

import android.content.Context;
import dev.fileferry.Bridge.EventSink;
import dev.fileferry.Bridge.Reply;
import dev.fileferry.capacitor.FileferryPlugin;
import dev.fileferry.device.Host;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.json.JSONException;

/** Loads and calls the adapter through Capacitor's own {@code PluginHandle}. */
public final class CapacitorHost implements Host {
  private final Bridge bridge;
  private final PluginHandle plugin;
  private final EventSink events;

  /** Holds up the plugin thread, as another plugin's slow method would, until the next reload. */
  private CountDownLatch busy = new CountDownLatch(0);

  public CapacitorHost(Context context, EventSink events) throws Exception {
    this.events = events;
    bridge = new Bridge(context);
    plugin = new PluginHandle(bridge, FileferryPlugin.class);
    listen();
  }

  @Override
  public void call(String method, String json, Reply reply) {
    if (method.equals("host.stall")) {
      stall();
      reply.send("{}");
      return;
    }
    JSObject args = new JSObject().put("method", method).put("json", json);
    invoke("call", args, result -> reply.send(result.getString("json")));
  }

  @Override
  public void reload() {
    plugin.getInstance().removeAllListeners();
    busy.countDown();
    listen();
  }

  @Override
  public void destroy() {
    plugin.getInstance().handleOnDestroy();
    bridge.pluginThread.shutdown();
  }

  private void stall() {
    CountDownLatch latch = new CountDownLatch(1);
    busy = latch;
    bridge.pluginThread.submit(
        () -> {
          latch.await();
          return null;
        });
  }

  private void listen() {
    invoke(
        "addListener",
        new JSObject().put("eventName", "event"),
        event -> events.emit(event.getString("name"), event.getString("json")));
  }

  private void invoke(String method, JSObject args, Consumer<JSObject> page) {
    MessageHandler handler = new MessageHandler(result -> page.accept(parse(result)));
    PluginCall call = new PluginCall(handler, plugin.getId(), "1", method, args);
    bridge.execute(
        () -> {
          try {
            plugin.invoke(method, call);
          } catch (Exception failure) {
            throw new IllegalStateException(failure);
          }
        });
  }

  private static JSObject parse(String json) {
    try {
      return new JSObject(json);
    } catch (JSONException malformed) {
      throw new IllegalStateException(malformed);
    }
  }
}
