package dev.fileferry.files;

import dev.fileferry.BridgeException;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;

/** A file that is replaced in one step: until then, what was there stays whole. */
public final class FileDestination implements Destination {
  private final File file;
  private final File temporary;

  public FileDestination(File file) {
    this(file, new File(file.getParentFile(), ".fileferry-" + UUID.randomUUID() + ".tmp"));
  }

  /** For a sole writer, who by reusing {@code temporary} clears what a killed process left. */
  public FileDestination(File file, File temporary) {
    this.file = file;
    this.temporary = temporary;
  }

  @Override
  public OutputStream open() throws IOException {
    if (file.isDirectory())
      throw new BridgeException("NOT_A_FILE", file + " is a folder. Add the file's name.");
    Disk.makeFolder(temporary.getAbsoluteFile().getParentFile());
    return new FileOutputStream(temporary) {
      @Override
      public void flush() throws IOException {
        getFD().sync();
      }
    };
  }

  @Override
  public String publish() throws IOException {
    if (!temporary.renameTo(file)) throw new IOException("Could not replace " + file + ".");
    Disk.sync(file.getAbsoluteFile().getParentFile());
    return file.getPath();
  }

  @Override
  public void discard() {
    temporary.delete();
  }
}
