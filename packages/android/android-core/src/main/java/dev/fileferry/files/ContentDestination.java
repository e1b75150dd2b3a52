package dev.fileferry.files;

import android.content.ContentResolver;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** A document of some provider, overwritten in place: providers offer no atomic replacement. */
final class ContentDestination implements Destination {
  private final ContentResolver resolver;
  private final Uri uri;

  ContentDestination(ContentResolver resolver, Uri uri) {
    this.resolver = resolver;
    this.uri = uri;
  }

  @Override
  public OutputStream open() throws IOException {
    // Since Android 10 "w" may keep the old tail, and providers differ in which truncating mode
    // they take.
    for (String mode : new String[] {"wt", "rwt"}) {
      try {
        return new ParcelFileDescriptor.AutoCloseOutputStream(descriptor(mode));
      } catch (FileNotFoundException
          | IllegalArgumentException
          | UnsupportedOperationException refused) {
        // The last attempt reports the reason if it was not the mode.
      }
    }
    ParcelFileDescriptor descriptor = descriptor("w");
    FileOutputStream stream = new ParcelFileDescriptor.AutoCloseOutputStream(descriptor);
    try {
      // A pipe has no size and cannot be truncated.
      if (descriptor.getStatSize() > 0) stream.getChannel().truncate(0);
    } catch (IOException failed) {
      stream.close();
      throw failed;
    }
    return stream;
  }

  @Override
  public String publish() {
    return uri.toString();
  }

  @Override
  public void discard() {
    // The document is the user's, so it is not ours to delete.
  }

  private ParcelFileDescriptor descriptor(String mode) throws FileNotFoundException {
    ParcelFileDescriptor descriptor = resolver.openFileDescriptor(uri, mode);
    if (descriptor == null)
      throw new FileNotFoundException("The provider of " + uri + " returned nothing.");
    return descriptor;
  }
}
