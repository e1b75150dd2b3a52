package dev.fileferry.files;

import android.content.res.AssetManager;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** A file bundled in the app's {@code assets} folder. */
final class AssetSource implements Source {
  private final AssetManager assets;
  private final String path;

  AssetSource(AssetManager assets, String path) {
    this.assets = assets;
    this.path = path;
  }

  @Override
  public Details describe() throws IOException {
    // A compressed asset has no descriptor to ask, but its stream knows the length up to 2 GiB.
    try (InputStream stream = open()) {
      int size = stream.available();
      return new Details(
          path.substring(path.lastIndexOf('/') + 1),
          size < Integer.MAX_VALUE ? Long.valueOf(size) : null,
          null);
    }
  }

  @Override
  public InputStream open() throws IOException {
    try {
      return assets.open(path);
    } catch (FileNotFoundException missing) {
      throw new FileNotFoundException("The app bundles no asset \"" + path + "\".");
    }
  }
}
