package dev.fileferry.demo.simulator;

import android.app.Activity;
import android.content.Context;
import android.content.Intent;
import android.net.Uri;
import android.view.ViewGroup;
import android.webkit.ConsoleMessage;
import android.webkit.JavascriptInterface;
import android.webkit.ValueCallback;
import android.webkit.WebChromeClient;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import dev.fileferry.Bridge;
import dev.fileferry.Json;
import dev.fileferry.device.Host;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.json.JSONArray;
import org.json.JSONObject;
import org.robolectric.Robolectric;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.shadow.api.Shadow;

/**
 * Launches what the APK's manifest names, and stands between its WebView and a browser. It knows
 * the app only as Android does, so it works on the minified classes.
 */
public final class InstalledApp implements Host {
  /** A WebView calls its interfaces in order, on a thread of its own. */
  private final ExecutorService interfaceThread = Executors.newSingleThreadExecutor();

  private final Map<Integer, ValueCallback<String>> callbacks = new HashMap<>();
  private final Context context;
  private final Bridge.EventSink browser;
  private ActivityController<? extends Activity> activity;
  private WebView webView;
  private int lastScript;

  /** The device makes it. */
  public InstalledApp(Context context, Bridge.EventSink browser) {
    this.context = context;
    this.browser = browser;
  }

  @Override
  public void call(String method, String json, Bridge.Reply reply) {
    Runnable work =
        () -> {
          try {
            reply.send(Json.object("value", run(method, new JSONObject(json))).toString());
          } catch (Exception failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            reply.send(Json.object("error", Json.object("message", cause.toString())).toString());
          }
        };
    if (method.equals("invoke")) interfaceThread.execute(work);
    else work.run();
  }

  @Override
  public void reload() {}

  @Override
  public void destroy() {
    if (activity != null) activity.pause().stop().destroy();
    interfaceThread.shutdown();
  }

  private Object run(String method, JSONObject args) throws Exception {
    switch (method) {
      case "launch" -> launch(Json.text(args, "action"));
      case "back" -> activity.get().getClass().getMethod("onBackPressed").invoke(activity.get());
      case "invoke" -> invoke(args);
      case "scriptResult" -> callbacks.remove(args.getInt("id")).onReceiveValue(args.getString("json"));
      case "console" -> console(args.getString("text"));
      case "log" -> {
        return SystemView.log(args.getString("tag"));
      }
      case "isOffered" -> {
        return SystemView.isOffered(context, args.getString("action"), args.getString("type"));
      }
      case "networkRules" -> {
        return SystemView.networkRules(context);
      }
      case "request" -> {
        return request(new Request(Uri.parse(args.getString("url"))));
      }
      case "dataFolder" -> {
        return context.getDataDir().getPath();
      }
      case "externalFolder" -> {
        return context.getExternalFilesDir(null).getPath();
      }
      default -> throw new IllegalArgumentException("No method is named " + method);
    }
    return null;
  }

  private void launch(String action) throws Exception {
    if (activity != null) activity.pause().stop().destroy();
    Intent intent = context.getPackageManager().getLaunchIntentForPackage(context.getPackageName());
    if (action != null) intent.setAction(action);
    List<String> addresses = new ArrayList<>();
    RelayedWebView.onLoad = addresses::add;
    RelayedWebView.onScript = this::relay;
    Class<?> launcher = Class.forName(intent.getComponent().getClassName());
    activity = Robolectric.buildActivity(launcher.asSubclass(Activity.class), intent).setup().visible();
    ViewGroup content = activity.get().findViewById(android.R.id.content);
    webView = (WebView) ((ViewGroup) content.getChildAt(0)).getChildAt(0);

    JSONObject interfaces = new JSONObject();
    for (Map.Entry<String, Object> each : shadow().interfaces.entrySet()) {
      interfaces.put(each.getKey(), new JSONArray(exposed(each.getValue()).keySet()));
    }
    browser.emit("load", Json.object("url", addresses.get(0), "interfaces", interfaces).toString());
  }

  private void relay(String script, ValueCallback<String> callback) {
    if (callback != null) callbacks.put(++lastScript, callback);
    browser.emit("script", Json.object("script", script, "id", callback == null ? 0 : lastScript).toString());
  }

  /** A release build's WebView tells its client, and writes nothing to the log itself. */
  private void console(String text) {
    WebChromeClient client = shadow().getWebChromeClient();
    if (client != null)
      client.onConsoleMessage(new ConsoleMessage(text, "", 0, ConsoleMessage.MessageLevel.LOG));
  }

  private void invoke(JSONObject call) throws Exception {
    Object target = shadow().interfaces.get(call.getString("name"));
    JSONArray given = call.getJSONArray("args");
    Object[] values = new Object[given.length()];
    for (int index = 0; index < values.length; index++) values[index] = given.get(index);
    exposed(target).get(call.getString("method")).invoke(target, values);
  }

  /** Null when the app would let the WebView go to the network. */
  private JSONObject request(Request request) throws Exception {
    WebResourceResponse response = shadow().getWebViewClient().shouldInterceptRequest(webView, request);
    if (response == null) return null;
    try (InputStream body = response.getData()) {
      return Json.object(
          "status", response.getStatusCode(),
          "contentType", response.getMimeType() + "; charset=" + response.getEncoding(),
          "headers", new JSONObject(response.getResponseHeaders()),
          "body", Base64.getEncoder().encodeToString(body.readAllBytes()),
          "mayNavigate", !shadow().getWebViewClient().shouldOverrideUrlLoading(webView, request));
    }
  }

  private static Map<String, Method> exposed(Object object) {
    Map<String, Method> methods = new HashMap<>();
    for (Method method : object.getClass().getMethods()) {
      if (method.isAnnotationPresent(JavascriptInterface.class)) methods.put(method.getName(), method);
    }
    return methods;
  }

  private RelayedWebView shadow() {
    return Shadow.extract(webView);
  }
}
