package dev.fileferry.files;

import android.annotation.SuppressLint;
import android.provider.DocumentsContract.Document;
import dev.fileferry.BridgeException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.ArrayList;
import java.util.List;

/** A path on disk. */
final class FilePlace extends Place {
  private final File file;

  FilePlace(File file) {
    this.file = file;
  }

  @Override
  public String location() {
    return file.getPath();
  }

  @Override
  public File file() {
    return file;
  }

  @Override
  public Details describe() throws IOException {
    if (file.isDirectory())
      return new Details(file.getName(), null, Document.MIME_TYPE_DIR, file.lastModified());
    if (!file.exists()) throw new FileNotFoundException("There is no file at " + file + ".");
    return new Details(file.getName(), file.length(), null, file.lastModified());
  }

  @Override
  public FileInputStream open() throws IOException {
    requireRegular();
    return new FileInputStream(file);
  }

  @Override
  public FileInputStream openSeekable() throws IOException {
    return open();
  }

  @Override
  public FileOutputStream openInPlace() throws IOException {
    requireRegular();
    RandomAccessFile content = new RandomAccessFile(file, "rw");
    return new FileOutputStream(content.getFD()) {
      @Override
      public void close() throws IOException {
        content.close();
      }
    };
  }

  @Override
  public List<Place> list() throws IOException {
    File[] files = file.listFiles();
    if (files == null) {
      if (!describe().isFolder()) throw notAFolder();
      throw new BridgeException("DENIED", "The app may not list " + file + ".");
    }
    List<Place> children = new ArrayList<>();
    for (File child : files) children.add(new FilePlace(child));
    return children;
  }

  @Override
  public Place child(String name) {
    return new FilePlace(new File(file, name));
  }

  @Override
  public void makeFolder() throws IOException {
    Disk.makeFolder(file);
  }

  @Override
  public Destination destination() {
    return new FileDestination(file);
  }

  @Override
  public boolean delete(boolean recursive) throws IOException {
    // This removes a symlink itself, not what it points to.
    if (file.delete()) return true;
    if (!file.exists()) return false;
    File[] children = Disk.isLink(file) ? null : file.listFiles();
    if (children != null && children.length > 0) {
      if (!recursive) throw notEmpty();
      for (File child : children) new FilePlace(child).delete(true);
      if (file.delete()) return true;
    }
    throw new BridgeException("DENIED", "The app may not delete " + file + ".");
  }

  @Override
  boolean renameTo(Place target) throws IOException {
    File to = target.file();
    if (to == null || to.getParentFile() == null) return false;
    Disk.makeFolder(to.getParentFile());
    if (!file.renameTo(to)) return false;
    Disk.sync(to.getParentFile());
    if (!to.getParent().equals(file.getParent())) Disk.sync(file.getParentFile());
    return true;
  }

  @Override
  public boolean holds(Place other) throws IOException {
    return other.file() != null
        && (other.file().getCanonicalPath() + "/").startsWith(file.getCanonicalPath() + "/");
  }

  /** What can be written now. Cache that the system could clear is not counted. */
  @Override
  @SuppressLint("UsableSpace")
  Long freeSpace() {
    File existing = file;
    while (!existing.exists() && existing.getParent() != null) existing = existing.getParentFile();
    return existing.getUsableSpace();
  }

  /** Opening a FIFO would block past any cancellation. */
  private void requireRegular() {
    if (file.exists() && !file.isFile())
      throw new BridgeException("NOT_A_FILE", file + " is not a regular file.");
  }
}
