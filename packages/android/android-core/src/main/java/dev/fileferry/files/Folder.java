package dev.fileferry.files;

import android.content.Context;
import android.os.Environment;
import java.io.File;

/** The app's storage folders, with their key in TypeScript and their tag in {@code <paths>} XML. */
public enum Folder {
  FILES("files", "files-path"),
  CACHE("cache", "cache-path"),
  EXTERNAL("external", "external-path"),
  EXTERNAL_FILES("externalFiles", "external-files-path"),
  EXTERNAL_CACHE("externalCache", "external-cache-path"),
  EXTERNAL_MEDIA("externalMedia", "external-media-path");

  final String key;
  public final String tag;

  Folder(String key, String tag) {
    this.key = key;
    this.tag = tag;
  }

  /** Null while the storage is not mounted. */
  @SuppressWarnings("deprecation") // The paths format names two deprecated folders.
  public File locate(Context context) {
    return switch (this) {
      case FILES -> context.getFilesDir();
      case CACHE -> context.getCacheDir();
      case EXTERNAL -> Environment.getExternalStorageDirectory();
      case EXTERNAL_FILES -> context.getExternalFilesDir(null);
      case EXTERNAL_CACHE -> context.getExternalCacheDir();
      case EXTERNAL_MEDIA -> first(context.getExternalMediaDirs());
    };
  }

  private static File first(File[] folders) {
    return folders == null || folders.length == 0 ? null : folders[0];
  }
}
