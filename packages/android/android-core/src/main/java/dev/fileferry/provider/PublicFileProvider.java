package dev.fileferry.provider;

import android.content.Context;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import java.io.FileNotFoundException;

/** Lets every app read some files with no grant, as the system needs for a notification sound. */
public final class PublicFileProvider extends PathsProvider {
  public PublicFileProvider() {
    super(ProviderPaths.PUBLIC);
  }

  @Override
  public void attachInfo(Context context, ProviderInfo info) {
    if (!info.exported) throw new SecurityException(info.name + " needs exported=\"true\".");
    super.attachInfo(context, info);
  }

  @Override
  public ParcelFileDescriptor openFile(Uri uri, String mode) throws FileNotFoundException {
    if (!mode.equals("r"))
      throw new IllegalArgumentException("Public files are read-only: the mode must be \"r\".");
    return super.openFile(uri, mode);
  }

  @Override
  public int delete(Uri uri, String selection, String[] arguments) {
    throw new UnsupportedOperationException("Public files are read-only.");
  }
}
