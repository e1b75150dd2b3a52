package dev.fileferry.device;

import dev.fileferry.Bridge;

/**
 * What stands between JavaScript and the core. The implementations in {@code test/hosts/java} drive
 * the real adapters, and are built from a context and a {@link Bridge.EventSink}.
 */
public interface Host {
  void call(String method, String json, Bridge.Reply reply);

  /** JavaScript starts again. */
  void reload();

  /** The app's screen closes for good. */
  void destroy();
}
