package dev.fileferry.demo.simulator;

import android.webkit.ValueCallback;
import android.webkit.WebView;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowWebView;

/** Robolectric's WebView runs no page, so this one hands its work to a real browser. */
@Implements(WebView.class)
public final class RelayedWebView extends ShadowWebView {
  static BiConsumer<String, ValueCallback<String>> onScript;
  static Consumer<String> onLoad;

  final Map<String, Object> interfaces = new HashMap<>();

  /** Robolectric makes it. */
  public RelayedWebView() {}

  @Override
  @Implementation
  protected void addJavascriptInterface(Object object, String name) {
    interfaces.put(name, object);
  }

  @Override
  @Implementation
  protected void evaluateJavascript(String script, ValueCallback<String> callback) {
    onScript.accept(script, callback);
  }

  @Override
  @Implementation
  protected void loadUrl(String url) {
    super.loadUrl(url);
    onLoad.accept(url);
  }
}
