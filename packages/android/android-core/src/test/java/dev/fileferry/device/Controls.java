package dev.fileferry.device;

import org.json.JSONObject;

/** What a test can do to the device from outside the app. Everything here runs on the main thread. */
final class Controls {
  private final Runnable restartBridge;

  Controls(Runnable restartBridge) {
    this.restartBridge = restartBridge;
  }

  Object run(String name, JSONObject args) throws Exception {
    switch (name) {
      case "restart" -> restartBridge.run();
      default -> throw new IllegalArgumentException("No control is named " + name);
    }
    return null;
  }
}
