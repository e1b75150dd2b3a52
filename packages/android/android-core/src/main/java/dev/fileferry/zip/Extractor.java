package dev.fileferry.zip;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Details;
import dev.fileferry.files.Disk;
import dev.fileferry.files.FolderCopy;
import dev.fileferry.files.Meter;
import dev.fileferry.files.Place;
import dev.fileferry.files.Scratch;
import dev.fileferry.files.Tree;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.json.JSONArray;
import org.json.JSONObject;

/**
 * Extracts a ZIP by the rules of {@code @fileferry/archive}: nothing appears in the folder until
 * every entry has been checked, and no entry can be written outside it.
 */
public final class Extractor {
  private Extractor() {}

  /**
   * Takes the options of {@code extract} in TypeScript and returns its result. The context may be
   * null if both places are paths.
   */
  public static JSONObject extract(
      Context context, Place archive, Place folder, JSONObject options, Meter meter)
      throws IOException {
    ExtractOptions checked = new ExtractOptions(options);
    Details existing = folder.find();
    if (existing != null && !existing.isFolder())
      throw new BridgeException("NOT_A_FOLDER", folder + " is a file, not a folder.");
    try (FileInputStream seekable = archive.openSeekable()) {
      if (seekable != null) return extract(context, seekable, folder, checked, meter);
    }
    // A ZIP is read from its end, which a pipe does not have.
    try (Scratch copy = Scratch.inCache(context);
        FileInputStream seekable = copy.fill(archive, meter.uncounted()).openSeekable()) {
      return extract(context, seekable, folder, checked, meter);
    }
  }

  private static JSONObject extract(
      Context context, FileInputStream archive, Place folder, ExtractOptions options, Meter meter)
      throws IOException {
    ZipReader zip = new ZipReader(archive.getChannel());
    Plan plan = new Plan(zip.entries(options, meter), options);
    meter.start(plan.bytes());
    File path = folder.file();
    try (Scratch staging =
        path == null
            ? Scratch.inCache(context)
            : new Scratch(path.exists() ? path : path.getParentFile())) {
      Unpacking unpacked = new Unpacking(staging.file, path == null);
      // For a provider the slow part is the copy that follows, so that is what is counted.
      unpacked.write(plan, zip, path == null ? meter.uncounted() : meter);
      meter.check();
      if (path != null) moveInto(staging.file, path, options.overwrite);
      else {
        Tree tree = Tree.of(Place.of(staging.file), meter);
        FolderCopy.run(context, tree, folder, options.overwrite, meter);
      }
      JSONArray warnings = unpacked.warnings.length() > 0 ? unpacked.warnings : null;
      return Json.object("files", unpacked.files, "bytes", unpacked.bytes, "warnings", warnings);
    }
  }

  /** Nothing moves until every name is known to be free. */
  private static void moveInto(File from, File to, boolean overwrite) throws IOException {
    Map<File, File> moves = new LinkedHashMap<>();
    if (to.exists()) planMoves(from, to, overwrite, moves);
    else moves.put(from, to);
    Renames.all(moves, from.getParentFile());
  }

  private static void planMoves(File from, File to, boolean overwrite, Map<File, File> moves)
      throws IOException {
    for (Place child : Place.of(from).list()) {
      File source = child.file();
      File target = new File(to, source.getName());
      if (isRealFolder(source) && isRealFolder(target)) {
        planMoves(source, target, overwrite, moves);
        continue;
      }
      boolean isReplaceable = !isRealFolder(source) && !isRealFolder(target);
      if (Disk.isTaken(target) && !(overwrite && isReplaceable))
        throw FolderCopy.inTheWay(ZipErrors.quoted(target.getPath()), isReplaceable);
      moves.put(source, target);
    }
  }

  /** Writing through a link to a folder could land anywhere. */
  private static boolean isRealFolder(File file) throws IOException {
    return file.isDirectory() && !Disk.isLink(file);
  }
}
