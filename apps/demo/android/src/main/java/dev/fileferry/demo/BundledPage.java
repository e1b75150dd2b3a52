package dev.fileferry.demo;

import android.annotation.TargetApi;
import android.app.Activity;
import android.net.Uri;
import android.webkit.RenderProcessGoneDetail;
import android.webkit.WebResourceRequest;
import android.webkit.WebResourceResponse;
import android.webkit.WebView;
import android.webkit.WebViewClient;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;

/** Answers all that the WebView asks for, from the APK and the app's files. It has no network. */
final class BundledPage extends WebViewClient {
  /** A name that is reserved, so that no server can ever have it. */
  static final String ORIGIN = "https://app.fileferry.invalid";

  private static final String PAGE_POLICY = "default-src 'self'; frame-src 'none'; base-uri 'none'";
  private static final String FILE_POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'";

  private final Activity activity;

  BundledPage(Activity activity) {
    this.activity = activity;
  }

  @Override
  public boolean shouldOverrideUrlLoading(WebView view, WebResourceRequest request) {
    return !isOurs(request.getUrl()) || !"/".equals(request.getUrl().getPath());
  }

  @Override
  public WebResourceResponse shouldInterceptRequest(WebView view, WebResourceRequest request) {
    Uri url = request.getUrl();
    try {
      if (!isOurs(url)) throw new FileNotFoundException();
      if ("/picture".equals(url.getPath())) return picture(url.getQueryParameter("path"));
      String name = "/".equals(url.getPath()) ? "/index.html" : url.getPath();
      if (name.contains("..")) throw new FileNotFoundException();
      return respond(200, typeOf(name), PAGE_POLICY, activity.getAssets().open("page" + name));
    } catch (IOException missing) {
      return respond(404, "text/plain", FILE_POLICY, new ByteArrayInputStream(new byte[0]));
    }
  }

  /** Android ends the page's process to free memory, and would end the app with it. */
  @Override
  @TargetApi(26)
  public boolean onRenderProcessGone(WebView view, RenderProcessGoneDetail detail) {
    activity.recreate();
    return true;
  }

  /** Always typed as a picture, so that nothing which another app sent can become a script. */
  private WebResourceResponse picture(String path) throws IOException {
    String real = new File(path == null ? "" : path).getCanonicalPath();
    for (File root : new File[] {activity.getFilesDir(), activity.getCacheDir()}) {
      if (!real.startsWith(root.getCanonicalPath() + "/")) continue;
      String type = real.endsWith(".svg") ? "image/svg+xml" : "image/png";
      return respond(200, type, FILE_POLICY, new FileInputStream(real));
    }
    throw new FileNotFoundException();
  }

  private static boolean isOurs(Uri url) {
    return url.toString().startsWith(ORIGIN + "/");
  }

  private static String typeOf(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "html" -> "text/html";
      case "js" -> "text/javascript";
      case "css" -> "text/css";
      case "svg" -> "image/svg+xml";
      default -> "application/octet-stream";
    };
  }

  private static WebResourceResponse respond(
      int status, String type, String policy, InputStream body) {
    Map<String, String> headers = new HashMap<>();
    headers.put("Content-Security-Policy", policy);
    headers.put("X-Content-Type-Options", "nosniff");
    String reason = status == 200 ? "OK" : "Not Found";
    return new WebResourceResponse(type, "utf-8", status, reason, headers, body);
  }
}
