package dev.fileferry.download;

import android.content.Context;
import android.provider.DocumentsContract;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Location;
import dev.fileferry.files.Meter;
import dev.fileferry.files.Place;
import java.io.IOException;

/** Opens the content URI that a download was given as {@code to}. */
final class DocumentOpener implements StagedTarget.Opener {
  private final Context context;
  private final Location document;

  DocumentOpener(Context context, Location document) {
    this.context = context;
    this.document = document;
  }

  @Override
  public Destination open(RemoteFile remote) {
    return Destination.of(context, document);
  }

  @Override
  public void check() throws IOException {
    if (!isFolder()) return;
    throw new IOException(
        document.uri
            + " is a folder. Create the document in it, as with writeText({ folder, path }, ''),"
            + " and pass its URI as to.");
  }

  private boolean isFolder() {
    if (!DocumentsContract.isTreeUri(document.uri)) return false;
    try {
      return Place.of(context, document, new Meter((bytes, total) -> {})).describe().isFolder();
    } catch (IOException | RuntimeException unknown) {
      // What cannot be described may still be written, and writing reports its own failure.
      return false;
    }
  }
}
