package dev.fileferry.webview;

import android.os.Handler;
import android.os.Looper;
import android.webkit.JavascriptInterface;
import android.webkit.WebView;
import dev.fileferry.Bridge;
import java.io.Closeable;
import org.json.JSONArray;
import org.json.JSONObject;

/**
 * Gives one origin's page in a WebView the core, for {@code @fileferry/android/webview}.
 *
 * <p>Android shows a JavaScript interface to every page and frame, and does not say who calls. So
 * the page makes up a key, the host reads it from the top frame if that has the right origin, and
 * calls without it are dropped. A new key means a new page, which gets a new core.
 */
public final class WebViewBridge implements Closeable {
  private static final String INTERFACE = "FileferryHost";
  private static final String PAGE = "window.FileferryPage";

  private final Handler mainThread = new Handler(Looper.getMainLooper());
  private final WebView webView;
  private final String isOurPage;
  private volatile Session session;
  private boolean isClosed;

  /** Call it on the main thread, before the page loads. {@code origin} is like https://host. */
  public WebViewBridge(WebView webView, String origin) {
    if (!origin.matches("https?://[a-z0-9.-]+(:\\d+)?")) {
      throw new IllegalArgumentException(
          origin + " is not an origin. Give one in lower case with no path, like https://app.test");
    }
    this.webView = webView;
    // No script can fake a location.
    isOurPage = "location.origin===" + JSONObject.quote(origin);
    webView.addJavascriptInterface(new Entrance(), INTERFACE);
  }

  /** Fails the page's running calls. Call it on the main thread, before the WebView is destroyed. */
  @Override
  public void close() {
    isClosed = true;
    replaceSession(null);
    webView.removeJavascriptInterface(INTERFACE);
  }

  private void askForKey() {
    if (isClosed) return;
    String refusal = PAGE + "?" + PAGE + ".receive('refused'):null";
    webView.evaluateJavascript(
        isOurPage + "&&" + PAGE + "?" + PAGE + ".key:" + refusal, this::acceptKey);
  }

  private void acceptKey(String json) {
    String key = json != null && json.matches("\"[0-9a-f]{32}\"") ? json.substring(1, 33) : null;
    if (isClosed || (session != null && session.key.equals(key))) return;
    replaceSession(key == null ? null : new Session(key));
    if (session != null) session.send("ready");
  }

  private void replaceSession(Session next) {
    Session last = session;
    session = next;
    if (last != null) last.core.close();
  }

  /** One page, from its load until the next. */
  private final class Session {
    final String key;
    final Bridge core;

    Session(String key) {
      this.key = key;
      core = new Bridge(webView.getContext(), (name, json) -> send("event", name, json));
    }

    void send(Object... message) {
      JSONArray values = new JSONArray();
      for (Object value : message) values.put(value);
      String script =
          isOurPage + "&&" + PAGE + "?.key==='" + key + "'&&" + PAGE + ".receive(..." + values + ")";
      mainThread.post(
          () -> {
            if (!isClosed) webView.evaluateJavascript(script, null);
          });
    }
  }

  /** What every page and frame can call, on a thread of the WebView's. */
  public final class Entrance {
    private Entrance() {}

    /** A page has made its key. */
    @JavascriptInterface
    public void connect() {
      mainThread.post(WebViewBridge.this::askForKey);
    }

    /** Runs a method of the core, for whoever knows the key. */
    @JavascriptInterface
    public void call(String key, int id, String method, String json) {
      Session current = session;
      if (current == null || !current.key.equals(key)) return;
      current.core.call(method, json, reply -> current.send("reply", id, reply));
    }
  }
}
