package dev.fileferry.demo;

import android.annotation.SuppressLint;
import android.annotation.TargetApi;
import android.app.Activity;
import android.app.AlertDialog;
import android.content.Intent;
import android.graphics.Color;
import android.graphics.Insets;
import android.os.Build;
import android.os.Bundle;
import android.view.View;
import android.view.WindowInsets;
import android.webkit.WebSettings;
import android.webkit.WebView;
import android.widget.FrameLayout;
import dev.fileferry.webview.WebViewBridge;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The app's one screen: a WebView that shows the bundled page, and nothing else. */
public final class MainActivity extends Activity {
  private static final String SELF_CHECK = "dev.fileferry.demo.SELF_CHECK";
  private static final String ADDRESS = "address";

  /** What the page is built for. Android 7 can be updated to 119. */
  private static final int OLDEST_WEBVIEW = 111;

  private WebView webView;
  private WebViewBridge bridge;
  private LoopbackSockets sockets;

  /** Android makes the activity. */
  public MainActivity() {}

  @Override
  @SuppressLint("SetJavaScriptEnabled")
  protected void onCreate(Bundle state) {
    super.onCreate(state);
    webView = new WebView(this);
    WebSettings settings = webView.getSettings();
    settings.setJavaScriptEnabled(true);
    settings.setAllowFileAccess(false);
    settings.setAllowContentAccess(false);
    webView.setBackgroundColor(Color.TRANSPARENT);
    webView.setWebViewClient(new BundledPage(this));
    webView.setWebChromeClient(new ConsoleToLog());
    bridge = new WebViewBridge(webView, BundledPage.ORIGIN);
    sockets = new LoopbackSockets(webView);

    FrameLayout frame = new FrameLayout(this);
    frame.addView(webView);
    if (Build.VERSION.SDK_INT >= 35) frame.setOnApplyWindowInsetsListener(MainActivity::keepClear);
    setContentView(frame);

    String address = state == null ? addressFor(getIntent()) : state.getString(ADDRESS);
    webView.loadUrl(address == null ? BundledPage.ORIGIN + "/" : address);
    warnIfOld(settings.getUserAgentString());
  }

  @Override
  protected void onNewIntent(Intent intent) {
    super.onNewIntent(intent);
    String address = addressFor(intent);
    if (address != null) webView.loadUrl(address);
  }

  @Override
  protected void onSaveInstanceState(Bundle state) {
    super.onSaveInstanceState(state);
    state.putString(ADDRESS, webView.getUrl());
  }

  /** Closes the page's dialog if it has one, and otherwise goes back. */
  @Override
  @SuppressWarnings("deprecation")
  public void onBackPressed() {
    webView.evaluateJavascript(
        "document.querySelector('dialog[open]')?.dispatchEvent(new Event('cancel'))",
        closed -> {
          if ("true".equals(closed)) return;
          if (webView.canGoBack()) webView.goBack();
          else moveTaskToBack(true);
        });
  }

  @Override
  protected void onDestroy() {
    bridge.close();
    sockets.closeAll();
    webView.destroy();
    super.onDestroy();
  }

  private static String addressFor(Intent intent) {
    boolean isReopened = (intent.getFlags() & Intent.FLAG_ACTIVITY_LAUNCHED_FROM_HISTORY) != 0;
    boolean isCheck = SELF_CHECK.equals(intent.getAction()) && !isReopened;
    return isCheck ? BundledPage.ORIGIN + "/#/check?at=start" : null;
  }

  /** Android 15 draws an app under the system's bars and the keyboard. */
  @TargetApi(35)
  private static WindowInsets keepClear(View view, WindowInsets insets) {
    Insets covered =
        insets.getInsets(
            WindowInsets.Type.systemBars()
                | WindowInsets.Type.displayCutout()
                | WindowInsets.Type.ime());
    view.setPadding(covered.left, covered.top, covered.right, covered.bottom);
    return WindowInsets.CONSUMED;
  }

  private void warnIfOld(String userAgent) {
    Matcher version = Pattern.compile("Chrome/(\\d{1,4})").matcher(userAgent);
    if (!version.find() || Integer.parseInt(version.group(1)) >= OLDEST_WEBVIEW) return;
    new AlertDialog.Builder(this)
        .setTitle("Update Android System WebView")
        .setMessage(
            "fileferry needs version "
                + OLDEST_WEBVIEW
                + " or later, and this device has "
                + version.group(1)
                + ". On Android 7 to 9, update Chrome.")
        .setPositiveButton(android.R.string.ok, null)
        .show();
  }
}
