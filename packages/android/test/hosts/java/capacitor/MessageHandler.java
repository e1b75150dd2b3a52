package com.getcapacitor;

import java.util.function.Consumer;

/** Stands in for Capacitor's class, which posts each result to the WebView. */
public final class MessageHandler {
  private final Consumer<String> page;

  MessageHandler(Consumer<String> page) {
    this.page = page;
  }

  public void sendResponseMessage(PluginCall call, PluginResult success, PluginResult error) {
    page.accept(String.valueOf(success != null ? success : error));
  }
}
