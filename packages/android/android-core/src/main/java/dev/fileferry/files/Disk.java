package dev.fileferry.files;

import android.annotation.SuppressLint;
import android.annotation.TargetApi;
import android.system.ErrnoException;
import android.system.Os;
import android.system.OsConstants;
import dev.fileferry.BridgeException;
import java.io.File;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;

/** What {@code java.io.File} cannot do: durable names and symbolic links. */
public final class Disk {
  /** Android 7 lacks {@code java.nio.file}. */
  private static final boolean HAS_NIO = hasClass("java.nio.file.Files");

  private Disk() {}

  /** Makes a folder and its parents, durably. One that is there already is fine. */
  public static void makeFolder(File folder) throws IOException {
    if (folder.isDirectory()) return;
    File parent = folder.getParentFile();
    makeFolder(parent);
    if (folder.mkdir() || folder.isDirectory()) sync(parent);
    else if (folder.exists())
      throw new BridgeException("NOT_A_FOLDER", folder + " is a file, not a folder.");
    else throw refusal("Could not make the folder " + folder, parent);
  }

  /** Makes the names in a folder survive a power cut, where the file system can. */
  public static void sync(File folder) {
    try {
      if (HAS_NIO) syncWithNio(folder);
      else syncWithOs(folder);
    } catch (IOException | ErrnoException unsupported) {
      // Some file systems refuse to sync a folder, and the change itself has been made.
    }
  }

  public static boolean isLink(File file) throws IOException {
    if (HAS_NIO) return isLinkWithNio(file);
    try {
      return OsConstants.S_ISLNK(Os.lstat(file.getPath()).st_mode);
    } catch (ErrnoException missing) {
      return false;
    }
  }

  /** Whether the name is taken, if only by a link that leads nowhere. */
  public static boolean isTaken(File file) throws IOException {
    return file.exists() || isLink(file);
  }

  public static void link(File link, String target) throws IOException {
    try {
      if (HAS_NIO) linkWithNio(link, target);
      else Os.symlink(target, link.getPath());
    } catch (ErrnoException refused) {
      throw new IOException(refused.getMessage(), refused);
    }
  }

  /** {@code File} says only that it failed, so the likely reason is worked out afterwards. */
  @SuppressLint("UsableSpace")
  private static IOException refusal(String what, File folder) {
    if (!folder.canWrite()) return new IOException(what + ": Permission denied");
    if (folder.getUsableSpace() == 0) return new IOException(what + ": No space left on device");
    return new IOException(what + ". This storage may not take that name.");
  }

  private static void syncWithOs(File folder) throws ErrnoException {
    FileDescriptor descriptor = Os.open(folder.getPath(), OsConstants.O_RDONLY, 0);
    try {
      Os.fsync(descriptor);
    } finally {
      Os.close(descriptor);
    }
  }

  @TargetApi(26)
  private static void syncWithNio(File folder) throws IOException {
    try (FileChannel channel = FileChannel.open(folder.toPath(), StandardOpenOption.READ)) {
      channel.force(true);
    }
  }

  @TargetApi(26)
  private static boolean isLinkWithNio(File file) {
    return Files.isSymbolicLink(file.toPath());
  }

  @TargetApi(26)
  private static void linkWithNio(File link, String target) throws IOException {
    Files.createSymbolicLink(link.toPath(), Paths.get(target));
  }

  private static boolean hasClass(String name) {
    try {
      Class.forName(name);
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
