package dev.fileferry.demo;

import android.util.Log;
import android.webkit.ConsoleMessage;
import android.webkit.WebChromeClient;

/** A WebView logs its console by itself only in a debug build, and adb waits for a line of it. */
final class ConsoleToLog extends WebChromeClient {
  @Override
  public boolean onConsoleMessage(ConsoleMessage message) {
    Log.i("fileferry", message.message());
    return true;
  }
}
