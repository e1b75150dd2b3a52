package dev.fileferry.media;

import android.annotation.TargetApi;
import android.net.Uri;
import android.os.Build;
import android.provider.MediaStore;
import dev.fileferry.BridgeException;
import java.util.Locale;

/** The shared collections, with the standard folder and the types of each. */
enum MediaCollection {
  IMAGES("Pictures", "image/"),
  VIDEO("Movies", "video/"),
  AUDIO("Music", "audio/"),
  DOWNLOADS("Download", "");

  final String folder;
  final String typePrefix;

  MediaCollection(String folder, String typePrefix) {
    this.folder = folder;
    this.typePrefix = typePrefix;
  }

  boolean takes(String type) {
    return type.startsWith(typePrefix);
  }

  static MediaCollection named(String name) {
    for (MediaCollection collection : values()) {
      if (collection.name().toLowerCase(Locale.ROOT).equals(name)) return collection;
    }
    throw new BridgeException(
        "INVALID_ARGUMENT",
        "The collection is images, video, audio or downloads, not " + name + ".");
  }

  Uri table() {
    return switch (this) {
      case IMAGES -> MediaStore.Images.Media.EXTERNAL_CONTENT_URI;
      case VIDEO -> MediaStore.Video.Media.EXTERNAL_CONTENT_URI;
      case AUDIO -> MediaStore.Audio.Media.EXTERNAL_CONTENT_URI;
      case DOWNLOADS ->
          Build.VERSION.SDK_INT >= 29
              ? downloadsTable()
              : MediaStore.Files.getContentUri("external");
    };
  }

  @TargetApi(29)
  private static Uri downloadsTable() {
    return MediaStore.Downloads.EXTERNAL_CONTENT_URI;
  }
}
