package dev.fileferry.device;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.net.Uri;

/** A provider that refuses whatever its subclass does not implement. */
abstract class TestProvider extends ContentProvider {
  @Override
  public boolean onCreate() {
    return true;
  }

  @Override
  public Uri insert(Uri uri, ContentValues values) {
    throw new UnsupportedOperationException("insert");
  }

  @Override
  public int update(Uri uri, ContentValues values, String selection, String[] arguments) {
    throw new UnsupportedOperationException("update");
  }

  @Override
  public int delete(Uri uri, String selection, String[] arguments) {
    throw new UnsupportedOperationException("delete");
  }
}
