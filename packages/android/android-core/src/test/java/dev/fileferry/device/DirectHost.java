package dev.fileferry.device;

import android.content.Context;
import dev.fileferry.Bridge;

/** The core with no adapter in front of it. */
final class DirectHost implements Host {
  private final Context context;
  private final Bridge.EventSink events;
  private Bridge bridge;

  DirectHost(Context context, Bridge.EventSink events) {
    this.context = context;
    this.events = events;
  }

  @Override
  public void call(String method, String json, Bridge.Reply reply) {
    // Made by the first call, as under Capacitor: until then no JavaScript has run.
    if (bridge == null) bridge = new Bridge(context, events);
    bridge.call(method, json, reply);
  }

  @Override
  public void reload() {
    destroy();
  }

  @Override
  public void destroy() {
    if (bridge != null) bridge.close();
    bridge = null;
  }
}
