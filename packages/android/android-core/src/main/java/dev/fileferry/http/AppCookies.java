package dev.fileferry.http;

import android.webkit.CookieManager;
import dev.fileferry.http.Failure.Code;
import java.util.List;
import okhttp3.HttpUrl;

/** The WebView's cookie store, which React Native's and Capacitor's {@code fetch} both use. */
final class AppCookies {
  private AppCookies() {}

  /** The value of a Cookie header, or null. */
  static String headerFor(HttpUrl url) throws Failure {
    return store().getCookie(url.toString());
  }

  static void save(HttpUrl url, List<String> setCookieHeaders) throws Failure {
    if (setCookieHeaders.isEmpty()) return;
    CookieManager store = store();
    for (String header : setCookieHeaders) store.setCookie(url.toString(), header);
    store.flush();
  }

  private static CookieManager store() throws Failure {
    try {
      return CookieManager.getInstance();
    } catch (RuntimeException noWebView) {
      throw new Failure(Code.UNSUPPORTED, "appCookies needs the system's WebView: " + noWebView);
    }
  }
}
