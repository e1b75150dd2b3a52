package dev.fileferry.download;

import dev.fileferry.http.Control;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Turns a whole partial file into the file to publish: decoded, checked and on disk. */
final class Verifier {
  private final DownloadOptions options;
  private final Control control;

  Verifier(DownloadOptions options, Control control) {
    this.options = options;
    this.control = control;
  }

  File verify(PartialFile partial) throws Failure {
    partial.checkpoint();
    boolean encoded =
        partial.length() > 0 && ContentEncoding.shouldDecode(partial.remote(), options.decode);
    File file = encoded ? partial.decoded : partial.data;
    try {
      if (encoded) decode(partial.data, partial.remote().encoding, file);
      for (Checksum checksum : options.checksums) checksum.check(file, control);
    } catch (IOException error) {
      throw Failure.ofDisk(error);
    }
    return file;
  }

  private void decode(File from, String encoding, File to) throws IOException, Failure {
    try (InputStream raw = new FileInputStream(from);
        FileOutputStream output = new FileOutputStream(to)) {
      try (InputStream input = ContentEncoding.decode(raw, encoding)) {
        copy(input, output);
      } catch (IOException error) {
        throw new Failure(
            Code.BAD_RESPONSE,
            "The reply's "
                + encoding
                + " encoding cannot be undone: "
                + error.getMessage()
                + ". Set decode to false to keep the bytes as sent.");
      }
      output.getFD().sync();
    }
  }

  /** An IOException from here is the input's; the disk's failures are already named. */
  private void copy(InputStream input, FileOutputStream output) throws IOException, Failure {
    byte[] buffer = new byte[PartialFile.BUFFER_BYTES];
    long size = 0;
    for (int count; (count = input.read(buffer)) != -1; ) {
      control.throwIfCancelled();
      size += count;
      if (size > options.maxBytes) throw Failure.ofSize(options.maxBytes);
      try {
        output.write(buffer, 0, count);
      } catch (IOException error) {
        throw Failure.ofDisk(error);
      }
    }
  }
}
