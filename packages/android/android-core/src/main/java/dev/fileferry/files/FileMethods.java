package dev.fileferry.files;

import android.content.Context;
import android.net.Uri;
import android.provider.DocumentsContract;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.UUID;
import org.json.JSONArray;
import org.json.JSONObject;

/** Folders and assets, and describing, copying and deleting content wherever it is. */
public final class FileMethods {
  private final Context context;

  private FileMethods(Context context) {
    this.context = context;
  }

  public static void register(Methods methods) {
    FileMethods files = new FileMethods(methods.context);
    methods.add("files.folders", call -> files.folders());
    methods.add("files.assets", files::assets);
    methods.add("files.reserve", files::reserve);
    // A provider may go to the network for any of these.
    methods.addLong(
        "files.stat", call -> Source.of(methods.context, call, "source").describe().toJson());
    methods.addLong("files.copy", files::copy);
    methods.addLong("files.delete", files::delete);
  }

  private Object folders() {
    JSONObject folders = new JSONObject();
    for (Folder folder : Folder.values()) {
      File located = folder.locate(context);
      if (located != null) Json.put(folders, folder.key, located.getPath());
    }
    return folders;
  }

  private Object assets(Call call) throws IOException {
    String[] names = context.getAssets().list(call.text("folder").replaceAll("^/+|/+$", ""));
    if (names == null) return new JSONArray();
    Arrays.sort(names);
    return new JSONArray(Arrays.asList(names));
  }

  /** A new empty file for a camera app to fill. */
  private Object reserve(Call call) throws IOException {
    File folder = new File(context.getFilesDir(), "fileferry/captures");
    folder.mkdirs();
    return File.createTempFile("capture-", call.text("extension"), folder).getPath();
  }

  private Object copy(Call call) throws IOException {
    Source source = Source.of(context, call, "from");
    Location target = Location.parse(call.text("to"));
    Destination destination = Destination.of(context, target);
    if (target.uri == null || !mayBeSameFile(source, target))
      return Transfer.run(source, destination, call).toJson();

    // Opening a content URI empties it, so what may be its own source is read to safety first.
    File staged = new File(context.getCacheDir(), "fileferry/" + UUID.randomUUID());
    try (InputStream input = source.open()) {
      call.onCancel(input);
      Transfer.run(input, new FileDestination(staged), bytes -> call.throwIfCancelled());
      return Transfer.run(Source.of(staged), destination, call).toJson();
    } finally {
      staged.delete();
    }
  }

  /** One file can have many names, and only different sizes prove that two names are two files. */
  private boolean mayBeSameFile(Source source, Location target) throws IOException {
    Long targetSize;
    try {
      targetSize = Source.of(context, target).describe().size;
    } catch (IOException | RuntimeException missingOrWriteOnly) {
      return false;
    }
    if (targetSize != null && targetSize == 0) return false;
    Long sourceSize = source.describe().size;
    return sourceSize == null || targetSize == null || sourceSize.equals(targetSize);
  }

  private Object delete(Call call) throws IOException {
    Location location = Location.parse(call.text("location"));
    return location.uri != null
        ? delete(location.uri)
        : delete(location.file, call.args.optBoolean("recursive"));
  }

  private boolean delete(Uri uri) {
    try {
      if (!DocumentsContract.isDocumentUri(context, uri))
        return context.getContentResolver().delete(uri, null, null) > 0;
      return DocumentsContract.deleteDocument(context.getContentResolver(), uri);
    } catch (FileNotFoundException gone) {
      return false;
    }
  }

  private static boolean delete(File file, boolean recursive) throws IOException {
    // This removes a symlink itself, not what it points to.
    if (file.delete()) return true;
    if (!file.exists()) return false;
    File[] children = isLink(file) ? null : file.listFiles();
    if (children != null && children.length > 0) {
      if (!recursive)
        throw new BridgeException(
            "NOT_A_FILE", file + " is a folder with content. Pass recursive: true.");
      for (File child : children) delete(child, true);
      if (file.delete()) return true;
    }
    throw new BridgeException("DENIED", "The app may not delete " + file + ".");
  }

  private static boolean isLink(File file) throws IOException {
    File parent = file.getParentFile();
    return parent != null
        && !new File(parent.getCanonicalFile(), file.getName()).equals(file.getCanonicalFile());
  }
}
