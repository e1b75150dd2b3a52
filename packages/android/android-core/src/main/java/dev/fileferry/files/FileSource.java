package dev.fileferry.files;

import android.provider.DocumentsContract.Document;
import dev.fileferry.BridgeException;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** A file on disk. */
final class FileSource implements Source {
  private final File file;

  FileSource(File file) {
    this.file = file;
  }

  @Override
  public Details describe() throws IOException {
    if (!file.exists()) throw new FileNotFoundException("There is no file at " + file + ".");
    if (file.isDirectory()) return new Details(file.getName(), null, Document.MIME_TYPE_DIR);
    return new Details(file.getName(), file.length(), null);
  }

  @Override
  public InputStream open() throws IOException {
    // Opening a FIFO would block past any cancellation.
    if (file.exists() && !file.isFile())
      throw new BridgeException("NOT_A_FILE", file + " is not a regular file.");
    return new FileInputStream(file);
  }
}
