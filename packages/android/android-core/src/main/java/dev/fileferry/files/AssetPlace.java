package dev.fileferry.files;

import android.content.res.AssetManager;
import android.provider.DocumentsContract.Document;
import dev.fileferry.BridgeException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A file or a folder bundled in the app's {@code assets}. It can only be read. */
final class AssetPlace extends Place {
  private final AssetManager assets;
  private final String path;

  AssetPlace(AssetManager assets, String path) {
    this.assets = assets;
    this.path = path.replaceAll("^/+|/+$", "");
  }

  @Override
  public String location() {
    return null;
  }

  @Override
  public Details describe() throws IOException {
    String name = path.substring(path.lastIndexOf('/') + 1);
    // A compressed asset has no descriptor to ask, but its stream knows the length up to 2 GiB.
    try (InputStream stream = assets.open(path)) {
      int size = stream.available();
      return new Details(name, size < Integer.MAX_VALUE ? Long.valueOf(size) : null, null, null);
    } catch (FileNotFoundException noFile) {
      // An APK holds no empty folders.
      if (names().isEmpty()) throw new FileNotFoundException("The app bundles no " + this + ".");
      return new Details(name, null, Document.MIME_TYPE_DIR, null);
    }
  }

  @Override
  public InputStream open() throws IOException {
    try {
      return assets.open(path);
    } catch (FileNotFoundException noFile) {
      if (describe().isFolder()) throw notAFile();
      throw noFile;
    }
  }

  @Override
  public List<Place> list() throws IOException {
    List<Place> children = new ArrayList<>();
    for (String name : names()) children.add(child(name));
    if (children.isEmpty() && !describe().isFolder()) throw notAFolder();
    return children;
  }

  @Override
  public Place child(String name) {
    return new AssetPlace(assets, path + "/" + name);
  }

  @Override
  public void makeFolder() {
    throw readOnly();
  }

  @Override
  public Destination destination() {
    throw readOnly();
  }

  @Override
  public boolean delete(boolean recursive) {
    throw readOnly();
  }

  @Override
  public String toString() {
    return "asset \"" + path + "\"";
  }

  /** Sorted, and empty if there is no such folder. */
  List<String> names() throws IOException {
    String[] names = assets.list(path);
    if (names == null) return Collections.emptyList();
    Arrays.sort(names);
    return Arrays.asList(names);
  }

  private BridgeException readOnly() {
    return new BridgeException("INVALID_ARGUMENT", "The " + this + " can only be read.");
  }
}
