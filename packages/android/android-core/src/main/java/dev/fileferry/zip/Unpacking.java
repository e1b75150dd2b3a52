package dev.fileferry.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Disk;
import dev.fileferry.files.Meter;
import dev.fileferry.files.SafeName;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.json.JSONArray;

/** Writes a plan into a new folder, under the nearest names that the storage takes. */
final class Unpacking {
  /** Every name that the storage takes for the same one costs a try. */
  private static final int MAX_ALIKE = 1000;

  private static final String FORBIDDEN_ON_FAT = "(?s).*([\\p{Cc}\"*:<>?|].*|[. ])";

  final JSONArray files = new JSONArray();
  final JSONArray warnings = new JSONArray();
  long bytes;

  private final File root;
  private final boolean isForProvider;

  /** From a path of the plan to the one that it got. */
  private final Map<String, String> local = new HashMap<>();

  private final Set<String> takenInAnyCase = new HashSet<>();

  /** {@code isForProvider} keeps to what any provider can hold: no links, and FAT's names. */
  Unpacking(File root, boolean isForProvider) {
    this.root = root;
    this.isForProvider = isForProvider;
    local.put("", "");
  }

  void write(Plan plan, ZipReader zip, Meter meter) throws IOException {
    Disk.makeFolder(root);
    for (String path : plan.folders) {
      meter.check();
      create(path, true);
    }
    List<File> written = new ArrayList<>();
    for (Map.Entry<String, Entry> leaf : plan.leaves.entrySet()) {
      Entry entry = leaf.getValue();
      if (entry.isLink) continue;
      meter.check();
      File file = create(leaf.getKey(), false);
      try (OutputStream output = new FileOutputStream(file)) {
        zip.unpack(entry, output, meter);
      }
      if (entry.isExecutable) file.setExecutable(true);
      file.setLastModified(Math.max(0, entry.modified));
      written.add(file);
    }
    // Links come last, so that no file can be written through one.
    for (Map.Entry<String, Entry> leaf : plan.leaves.entrySet()) {
      if (!leaf.getValue().isLink) continue;
      String target = targetOf(leaf.getValue(), zip, meter);
      plan.checkLink(leaf.getKey(), target);
      link(leaf.getKey(), target);
    }
    for (Map.Entry<String, Entry> leaf : plan.leaves.entrySet()) {
      if (!local.containsKey(leaf.getKey())) continue;
      files.put(local.get(leaf.getKey()));
      bytes += leaf.getValue().size;
    }
    if (!isForProvider) sync(written, plan, meter);
  }

  /** Afterwards, when the first sync commits the file system's journal for all of them. */
  private void sync(List<File> written, Plan plan, Meter meter) throws IOException {
    for (File file : written) {
      meter.check();
      try (FileInputStream content = new FileInputStream(file)) {
        content.getFD().sync();
      }
    }
    for (String path : plan.folders) Disk.sync(new File(root, local.get(path)));
    Disk.sync(root);
  }

  private static String targetOf(Entry link, ZipReader zip, Meter meter) throws IOException {
    if (link.size > Plan.MAX_PATH_LENGTH)
      throw ZipErrors.unsafe("The link " + ZipErrors.quoted(link.name) + " has too long a target.");
    ByteArrayOutputStream target = new ByteArrayOutputStream();
    zip.unpack(link, target, meter);
    return new String(target.toByteArray(), UTF_8);
  }

  private void link(String path, String target) {
    try {
      // A link was checked against the archive's own names, and holds only while they do.
      if (!isForProvider && Plan.parentOf(path).equals(local.get(Plan.parentOf(path)))) {
        Disk.link(new File(root, path), target);
        local.put(path, path);
        return;
      }
    } catch (IOException noLinksHere) {
      // Shared storage has none.
    }
    warn("LEFT_OUT", path, "is a link, which this storage cannot hold");
  }

  /** Only the storage knows what it forbids and what it takes for the same, so it is asked. */
  private File create(String path, boolean isFolder) throws IOException {
    String folder = local.get(Plan.parentOf(path));
    String wanted = path.substring(path.lastIndexOf('/') + 1);
    String legal = SafeName.of(wanted, "_");
    boolean isRefused = wanted.matches(FORBIDDEN_ON_FAT) || wanted.getBytes(UTF_8).length > 255;
    String base = isForProvider && isRefused ? legal : wanted;
    for (int number = 0; number < MAX_ALIKE; number++) {
      String name = number == 0 ? base : SafeName.labelled(base, number);
      String made = Plan.join(folder, name);
      File file = new File(root, made);
      if (isForProvider && !takenInAnyCase.add(made.toLowerCase(Locale.ROOT))) continue;
      try {
        if (file.exists()) continue;
        if (!isFolder && !file.createNewFile()) continue;
        // The second try gives the reason.
        if (isFolder && !file.mkdir()) Disk.makeFolder(file);
      } catch (IOException refused) {
        if (base.equals(legal)) throw refused;
        base = legal;
        number = -1;
        continue;
      }
      if (!name.equals(wanted)) warn("RENAMED", path, "became " + ZipErrors.quoted(name));
      local.put(path, made);
      return file;
    }
    throw new BridgeException(
        "EXISTS", "Too many entries have a name like " + ZipErrors.quoted(path) + ".");
  }

  private void warn(String code, String path, String what) {
    String message = ZipErrors.quoted(path) + " " + what + ".";
    warnings.put(Json.object("code", code, "name", path, "message", message));
  }
}
