package dev.fileferry.zip;

import dev.fileferry.files.Meter;
import dev.fileferry.files.Place;
import dev.fileferry.files.Transfer;
import dev.fileferry.files.Tree;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes files and folders as a ZIP, with zip64 where it is needed. */
final class Packer implements Transfer.Content {
  private final Map<String, Tree> trees;
  private final Place archive;
  private final int level;
  private final Meter meter;

  /** What is at {@code archive} now is left out, as it may be in a folder to pack. */
  Packer(Map<String, Tree> trees, Place archive, int level, Meter meter) {
    this.trees = trees;
    this.archive = archive;
    this.level = level;
    this.meter = meter;
  }

  @Override
  public long writeTo(OutputStream output) throws IOException {
    Counted counted = new Counted(output);
    try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(counted, 256 * 1024))) {
      zip.setLevel(level);
      add(zip, "", trees);
    }
    return counted.bytes;
  }

  private void add(ZipOutputStream zip, String folder, Map<String, Tree> children)
      throws IOException {
    Map<String, Tree> named = new LinkedHashMap<>();
    // Readers take a backslash for a separator, and "c:" for a drive.
    children.forEach(
        (name, tree) -> Tree.add(named, name.replaceAll("\\\\|(?<=^[A-Za-z]):$", "_"), tree));
    for (Map.Entry<String, Tree> child : named.entrySet()) {
      Tree tree = child.getValue();
      boolean isFolder = tree.details.isFolder();
      if (!isFolder && archive.holds(tree.place)) continue;
      ZipEntry entry = new ZipEntry(folder + child.getKey() + (isFolder ? "/" : ""));
      if (tree.details.modified != null) entry.setTime(tree.details.modified);
      zip.putNextEntry(entry);
      if (!isFolder) meter.pour(tree.place, zip);
      zip.closeEntry();
      add(zip, entry.getName(), tree.children);
    }
  }

  /** Counts, and leaves flushing and closing to the stream's owner, for whom a flush is a sync. */
  private static final class Counted extends OutputStream {
    private final OutputStream output;
    long bytes;

    Counted(OutputStream output) {
      this.output = output;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] buffer, int offset, int length) throws IOException {
      output.write(buffer, offset, length);
      bytes += length;
    }
  }
}
