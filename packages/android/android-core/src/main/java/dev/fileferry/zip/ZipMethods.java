package dev.fileferry.zip;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import dev.fileferry.files.Details;
import dev.fileferry.files.Meter;
import dev.fileferry.files.Place;
import dev.fileferry.files.Scratch;
import dev.fileferry.files.Transfer;
import dev.fileferry.files.Tree;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json.JSONObject;

/** Extracting and creating ZIPs. */
public final class ZipMethods {
  private ZipMethods() {}

  public static void register(Methods methods) {
    Context context = methods.context;
    methods.addBulk(
        "zip.extract",
        call ->
            Extractor.extract(
                context,
                Place.of(context, call, "source"),
                Place.of(context, call, "folder"),
                call.args,
                Meter.of(call)));
    methods.addBulk("zip.create", call -> create(context, call));
  }

  private static Object create(Context context, Call call) throws IOException {
    Meter meter = Meter.of(call);
    Place to = Place.of(context, call, "to");
    Map<String, Tree> trees = sources(context, call, to, meter);
    meter.start(Tree.bytes(trees));
    Packer packer = new Packer(trees, to, call.args.optInt("level", 6), meter);
    Details old = to.file() == null ? to.find() : null;
    Transfer written;
    if (old == null) written = Transfer.write(to.destination(), packer);
    else {
      // Opening a document empties it. It may hold the last backup, or be among the sources.
      try (Scratch whole = Scratch.inCache(context)) {
        try (OutputStream output = new FileOutputStream(whole.file)) {
          packer.writeTo(output);
        }
        boolean mayStop = Objects.equals(old.size, 0L);
        Meter last = mayStop ? meter.uncounted() : new Meter((bytes, total) -> {});
        written = last.copy(Place.of(whole.file), to.destination());
      }
    }
    return Json.put(written.toJson(), "counted", meter.bytes());
  }

  private static Map<String, Tree> sources(Context context, Call call, Place to, Meter meter)
      throws IOException {
    Map<String, Tree> trees = new LinkedHashMap<>();
    for (JSONObject source : Json.objects(call.args, "sources")) {
      Tree tree = Tree.of(Place.parse(context, call, "sources", source.opt("file")), meter);
      // The archive leaves itself out, so this file would be replaced and packed nowhere.
      if (to.holds(tree.place) && tree.place.holds(to)) {
        throw new BridgeException(
            "INVALID_ARGUMENT", to + " is one of the sources. Give the archive another name.");
      }
      String name = Json.text(source, "name");
      if (name == null) Tree.add(trees, tree.details.name, tree);
      else add(trees, Plan.segments(name), tree);
    }
    return trees;
  }

  /** Adds a tree under a path. Under an empty one, a folder's content is added. */
  private static void add(Map<String, Tree> siblings, List<String> path, Tree tree) {
    if (path.isEmpty()) {
      if (!tree.details.isFolder()) Tree.add(siblings, tree.details.name, tree);
      tree.children.forEach((name, child) -> Tree.add(siblings, name, child));
    } else if (path.size() == 1) Tree.add(siblings, path.get(0), tree);
    else {
      Tree folder = siblings.get(path.get(0));
      if (folder == null || !folder.details.isFolder()) {
        folder = Tree.emptyFolder();
        Tree.add(siblings, path.get(0), folder);
      }
      add(folder.children, path.subList(1, path.size()), tree);
    }
  }
}
