package dev.fileferry.demo.simulator;

import android.net.Uri;
import android.webkit.WebResourceRequest;
import java.util.Map;

/** What the browser asks for, in the form that a WebView would. */
record Request(Uri getUrl) implements WebResourceRequest {
  @Override
  public boolean isForMainFrame() {
    return true;
  }

  @Override
  public boolean isRedirect() {
    return false;
  }

  @Override
  public boolean hasGesture() {
    return false;
  }

  @Override
  public String getMethod() {
    return "GET";
  }

  @Override
  public Map<String, String> getRequestHeaders() {
    return Map.of();
  }
}
