package dev.fileferry.files;

import java.io.IOException;
import java.io.OutputStream;

/** A document that is made for the write, and so can be removed again if that fails. */
final class NewDocument implements Destination {
  private final DocumentPlace place;

  NewDocument(DocumentPlace place) {
    this.place = place;
  }

  @Override
  public OutputStream open() throws IOException {
    place.parent.makeFolder();
    // With any other type than the name's, providers add an extension.
    place.create(FileNames.typeOr(null, place.name));
    return place.destination().open();
  }

  @Override
  public String publish() {
    return place.location();
  }

  @Override
  public void discard() {
    try {
      place.delete(false);
    } catch (IOException | RuntimeException ignored) {
      // The first failure is the one to report.
    }
  }
}
