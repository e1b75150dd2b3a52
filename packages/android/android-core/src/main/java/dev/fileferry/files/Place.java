package dev.fileferry.files;

import android.content.Context;
import android.net.Uri;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.json.JSONObject;

/**
 * Where a file or a folder is, or may come to be: a path, a document, other content or an asset.
 * A place may remember what it has seen, so it serves one piece of work.
 */
public abstract class Place implements Source {
  Place() {}

  public static Place of(File file) {
    return new FilePlace(file);
  }

  /** The meter can stop a wait for a provider. */
  public static Place of(Context context, Location location, Meter meter) {
    if (location.file != null) return of(location.file);
    Uri document = DocumentPlace.documentUri(context, location.uri);
    return document != null
        ? new DocumentPlace(new DocumentRows(context.getContentResolver(), meter), document)
        : new ContentPlace(context.getContentResolver(), location.uri);
  }

  /** From a call's argument. */
  public static Place of(Context context, Call call, String argument) throws IOException {
    return parse(context, call, argument, call.args.opt(argument));
  }

  /** From a location, {@code {"asset"}} or {@code {"folder", "path"}}. */
  public static Place parse(Context context, Call call, String what, Object value)
      throws IOException {
    if (value instanceof String text) {
      Place place = of(context, Location.parse(text), Meter.of(call).uncounted());
      if (place instanceof DocumentPlace document && call.args.has("timeoutMs"))
        document.rows.timeoutMs = call.args.optLong("timeoutMs");
      return place;
    }
    if (value instanceof JSONObject object) {
      String asset = Json.text(object, "asset");
      if (asset != null) return new AssetPlace(context.getAssets(), asset);
      String path = Json.text(object, "path");
      if (path != null) return parse(context, call, "folder", object.opt("folder")).below(path);
    }
    throw new BridgeException(
        "INVALID_ARGUMENT",
        "\"" + what + "\" must be a path, a URI or { folder, path }, not " + value + ".");
  }

  /** The path or URI, or null if there is none: for an asset, or a document yet to be made. */
  public abstract String location();

  /** Null unless this is a path. */
  public File file() {
    return null;
  }

  /** The details, or null if nothing is there. */
  public final Details find() throws IOException {
    try {
      return describe();
    } catch (IOException | RuntimeException failure) {
      if (BridgeException.from(failure).code.equals("NOT_FOUND")) return null;
      throw failure;
    }
  }

  /** What is directly in this folder. */
  public List<Place> list() throws IOException {
    throw outsideTree();
  }

  /** The place of that name in this folder. Neither has to exist. */
  public Place child(String name) throws IOException {
    throw outsideTree();
  }

  /** Makes this folder and its parents, unless it is there. */
  public void makeFolder() throws IOException {
    throw outsideTree();
  }

  /** For writing the whole content anew. Missing folders are made. */
  public abstract Destination destination() throws IOException;

  /** False if nothing was there. A folder with content needs {@code recursive}. */
  public abstract boolean delete(boolean recursive) throws IOException;

  /** A stream whose channel can seek, or null if the content comes only from its start. */
  public FileInputStream openSeekable() throws IOException {
    return null;
  }

  /** A stream whose channel can seek, over the existing content, or null if there is none such. */
  public FileOutputStream openInPlace() throws IOException {
    return null;
  }

  /** Moves without copying. False, with nothing changed, if these two places do not allow it. */
  boolean renameTo(Place target) throws IOException {
    return false;
  }

  /** Whether {@code other} is known to be this place or to lie below it. */
  public boolean holds(Place other) throws IOException {
    return false;
  }

  /** In bytes, or null if the provider does not tell. */
  Long freeSpace() throws IOException {
    describe();
    return null;
  }

  @Override
  public String toString() {
    return location();
  }

  final BridgeException notAFile() {
    return new BridgeException("NOT_A_FILE", this + " is a folder, not a file.");
  }

  final BridgeException notAFolder() {
    return new BridgeException("NOT_A_FOLDER", this + " is a file, not a folder.");
  }

  final BridgeException notEmpty() {
    return new BridgeException(
        "NOT_A_FILE", this + " is a folder with content. Pass recursive: true.");
  }

  final BridgeException outsideTree() {
    return new BridgeException(
        "INVALID_URI", this + " is not in a document tree. Get one from openTree.");
  }

  private Place below(String path) throws IOException {
    List<String> names = Arrays.asList(path.split("/"));
    if (path.isEmpty() || path.startsWith("/") || path.contains("\0") || names.contains("..")) {
      throw new BridgeException(
          "INVALID_ARGUMENT",
          JSONObject.quote(path) + " is not a path below the folder. Use names without \"..\".");
    }
    Place place = this;
    for (String name : names) {
      if (!name.isEmpty() && !name.equals(".")) place = place.child(name);
    }
    return place;
  }
}
