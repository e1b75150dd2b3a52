package dev.fileferry.device;

import android.content.ContentResolver;
import android.database.Cursor;
import android.net.Uri;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.os.Handler;
import android.os.Looper;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract;
import dev.fileferry.Json;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.concurrent.atomic.AtomicInteger;
import org.json.JSONObject;

/**
 * The least that a cloud provider offers: it cannot rename, move, append or seek, and a folder may
 * take a while to load.
 */
public final class CloudDocuments extends PlainDocuments {
  private volatile JSONObject quirks = new JSONObject();
  private final AtomicInteger loadingAnswers = new AtomicInteger();

  /**
   * The next {@code loading} listings are empty and marked as loading; {@code error} fails them
   * all; {@code names} gives files, by their own names, others to show.
   */
  void setQuirks(JSONObject quirks) {
    this.quirks = quirks;
    loadingAnswers.set(quirks.optInt("loading"));
  }

  @Override
  public Cursor queryChildDocuments(String id, String[] projection, String order)
      throws FileNotFoundException {
    boolean isLoading = loadingAnswers.getAndDecrement() > 0;
    if (!isLoading && !quirks.has("error")) return super.queryChildDocuments(id, projection, order);
    Bundle extras = new Bundle();
    extras.putBoolean(DocumentsContract.EXTRA_LOADING, isLoading);
    extras.putString(DocumentsContract.EXTRA_ERROR, Json.text(quirks, "error"));
    Cursor empty = rows();
    empty.setExtras(extras);
    ContentResolver resolver = getContext().getContentResolver();
    Uri folder = DocumentsContract.buildChildDocumentsUri(DocumentProviders.CLOUD, id);
    empty.setNotificationUri(resolver, folder);
    Handler main = new Handler(Looper.getMainLooper());
    if (!quirks.has("silent")) main.postDelayed(() -> resolver.notifyChange(folder, null), 20);
    return empty;
  }

  @Override
  public ParcelFileDescriptor openDocument(String id, String mode, CancellationSignal signal)
      throws FileNotFoundException {
    if (!mode.equals("r") && !mode.equals("w"))
      throw new UnsupportedOperationException("Unsupported mode: " + mode);
    return super.openDocument(id, mode, signal);
  }

  @Override
  public String renameDocument(String id, String name) {
    throw new UnsupportedOperationException("Rename not supported");
  }

  @Override
  public String moveDocument(String id, String from, String to) {
    throw new UnsupportedOperationException("Move not supported");
  }

  @Override
  String nameOf(File file) {
    JSONObject names = quirks.optJSONObject("names");
    return names == null ? file.getName() : names.optString(file.getName(), file.getName());
  }
}
