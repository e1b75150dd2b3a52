package dev.fileferry.device;

import android.system.StructStatVfs;
import java.io.File;
import java.io.FileDescriptor;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;

/** Adds {@code fstatvfs}, which Robolectric lacks. All of a device's files are on one volume. */
@Implements(className = "libcore.io.BlockGuardOs", isInAndroidSdk = false)
public class Volumes {
  @Implementation
  protected StructStatVfs fstatvfs(FileDescriptor descriptor) {
    long blocks = new File(System.getProperty("java.io.tmpdir")).getUsableSpace() / 4096;
    return new StructStatVfs(1 << 20, 4096, 0, 0, blocks, 0, 0, 0, 0, 0, 255);
  }
}
