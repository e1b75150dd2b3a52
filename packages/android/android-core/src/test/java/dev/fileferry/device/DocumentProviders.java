package dev.fileferry.device;

import android.Manifest;
import android.content.ComponentName;
import android.content.IntentFilter;
import android.content.pm.ProviderInfo;
import android.database.Cursor;
import android.net.Uri;
import android.os.Build;
import android.os.Bundle;
import android.os.CancellationSignal;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import android.provider.DocumentsProvider;
import java.io.File;
import java.io.FileNotFoundException;
import java.util.concurrent.atomic.AtomicInteger;
import org.robolectric.Robolectric;
import org.robolectric.shadows.ShadowPackageManager;

/** Installs another app's two documents providers: one for local storage, one for a cloud. */
final class DocumentProviders {
  static final String LOCAL = "com.other.documents";
  static final String CLOUD = "com.other.cloud";
  static final AtomicInteger QUERIES = new AtomicInteger();
  static final String[] COLUMNS = {
    Document.COLUMN_DOCUMENT_ID,
    Document.COLUMN_DISPLAY_NAME,
    Document.COLUMN_SIZE,
    Document.COLUMN_MIME_TYPE,
    Document.COLUMN_LAST_MODIFIED,
    Document.COLUMN_FLAGS
  };

  final CloudDocuments cloud;
  private final ShadowPackageManager packages;

  DocumentProviders(ShadowPackageManager packages) throws Exception {
    this.packages = packages;
    if (Build.VERSION.SDK_INT >= 26) install(StorageDocuments.class, LOCAL);
    else install(PlainDocuments.class, LOCAL);
    cloud = install(CloudDocuments.class, CLOUD);
  }

  /** Since Android 8 the real ContentResolver makes this call. Robolectric's makes the old one. */
  static Cursor query(
      DocumentsProvider provider, Uri uri, String[] columns, CancellationSignal signal) {
    QUERIES.incrementAndGet();
    return provider.query(uri, columns, new Bundle(), signal);
  }

  static File existing(String id) throws FileNotFoundException {
    File file = new File(id);
    if (!file.exists()) throw new FileNotFoundException("Missing file for " + id + " at " + file);
    return file;
  }

  private <T extends DocumentsProvider> T install(Class<T> provider, String authority)
      throws Exception {
    ProviderInfo info = new ProviderInfo();
    info.packageName = "com.other";
    info.name = provider.getName();
    info.authority = authority;
    info.exported = true;
    info.grantUriPermissions = true;
    info.readPermission = Manifest.permission.MANAGE_DOCUMENTS;
    info.writePermission = Manifest.permission.MANAGE_DOCUMENTS;
    packages.addOrUpdateProvider(info);
    packages.addIntentFilterForProvider(
        new ComponentName(info.packageName, info.name),
        new IntentFilter(DocumentsContract.PROVIDER_INTERFACE));
    return Robolectric.buildContentProvider(provider).create(info).get();
  }
}
