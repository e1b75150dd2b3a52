package dev.fileferry.files;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.io.File;
import java.io.IOException;
import org.json.JSONArray;
import org.json.JSONObject;

/** Describing, listing, copying, moving and deleting content, wherever it is. */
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
    methods.add("files.outbox", call -> Outbox.newFolder(methods.context).getPath());
    methods.addIo("files.stat", call -> files.place(call, "source").describe().toJson());
    methods.addIo("files.list", files::list);
    methods.addIo("files.makeFolder", files::makeFolder);
    methods.addIo("files.freeSpace", call -> files.place(call, "folder").freeSpace());
    methods.addBulk("files.hash", files::hash);
    methods.addBulk("files.copy", files::copy);
    methods.addBulk("files.move", files::move);
    methods.addIo("files.delete", files::delete);
  }

  private Place place(Call call, String argument) throws IOException {
    return Place.of(context, call, argument);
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
    return new JSONArray(new AssetPlace(context.getAssets(), call.text("folder")).names());
  }

  /** A new empty file for a camera app to fill. */
  private Object reserve(Call call) throws IOException {
    File folder = new File(context.getFilesDir(), "fileferry/captures");
    Disk.makeFolder(folder);
    return File.createTempFile("capture-", call.text("extension"), folder).getPath();
  }

  private Object list(Call call) throws IOException {
    Place folder = place(call, "folder");
    if (folder instanceof AssetPlace)
      throw new BridgeException("INVALID_ARGUMENT", "Assets have no location. Use listAssets.");
    JSONArray entries = new JSONArray();
    for (Place child : folder.list()) {
      call.throwIfCancelled();
      Details details = child.find();
      // Unless it went this instant, it is a link that leads nowhere, which can still be deleted.
      if (details == null && Disk.isLink(child.file()))
        details = new Details(child.file().getName(), null, null, null);
      if (details != null) entries.put(Json.put(details.toJson(), "location", child.location()));
    }
    return entries;
  }

  private Object makeFolder(Call call) throws IOException {
    Place folder = place(call, "folder");
    folder.makeFolder();
    return folder.location();
  }

  private Object delete(Call call) throws IOException {
    Place target = place(call, "location");
    // The path is often a name from elsewhere, which must not stand for the whole folder.
    JSONObject inFolder = call.args.optJSONObject("location");
    if (inFolder != null && inFolder.optString("path").matches("\\.(/+\\.)*+/*")) {
      throw new BridgeException(
          "INVALID_ARGUMENT",
          "The path names nothing below " + target + ". To delete that folder, pass it alone.");
    }
    return target.delete(call.args.optBoolean("recursive"));
  }

  private Object hash(Call call) throws IOException {
    Place source = place(call, "source");
    Meter meter = startedFor(source, call);
    String hash = Hash.of(source, call.text("algorithm"), meter);
    return Json.object("hash", hash, "bytes", meter.bytes());
  }

  private Object copy(Call call) throws IOException {
    Place from = place(call, "from");
    Place to = place(call, "to");
    if (!call.args.optBoolean("recursive") || !from.describe().isFolder())
      return FileCopy.run(context, from, to, startedFor(from, call)).toJson();
    if (from.holds(to)) throw Move.intoItself(from);
    Meter meter = Meter.of(call);
    Tree tree = Tree.of(from, meter);
    meter.start(tree.bytes());
    FolderCopy.run(context, tree, to, true, meter);
    return new Transfer(to.location(), meter.bytes()).toJson();
  }

  private Object move(Call call) throws IOException {
    Place to = place(call, "to");
    Meter meter = Meter.of(call);
    Move.run(context, place(call, "from"), to, meter);
    return new Transfer(to.location(), meter.bytes()).toJson();
  }

  private static Meter startedFor(Source source, Call call) throws IOException {
    Meter meter = Meter.of(call);
    meter.start(call.args.has("intervalMs") ? source.describe().size : null);
    return meter;
  }
}
