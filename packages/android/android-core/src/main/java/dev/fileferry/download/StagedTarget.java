package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Transfer;
import dev.fileferry.state.StateFile;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/**
 * A document or a MediaStore item. Neither can be relied on to seek, so the bytes gather in the
 * app's own folder.
 */
final class StagedTarget implements Target {
  /** Makes the destination once the file's name and type are known. */
  interface Opener {
    Destination open(RemoteFile remote) throws IOException;

    /** Throws, before any request, if the destination can take no file. */
    default void check() throws IOException {}
  }

  /** No user can see this folder, so what nobody came back for has to go by itself. */
  private static final long ABANDONED_AFTER_MS = TimeUnit.DAYS.toMillis(7);

  private final Context context;
  private final String identity;
  private final String formerIdentity;
  private final Opener opener;

  StagedTarget(Context context, String identity, String formerIdentity, Opener opener) {
    this.context = context;
    this.identity = identity;
    this.formerIdentity = formerIdentity;
    this.opener = opener;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public File stem() throws IOException {
    opener.check();
    return stem(context, identity, formerIdentity);
  }

  /** A stem in the app's own folder, which is cleared of what has been abandoned. */
  static File stem(Context context, String identity, String formerIdentity) throws IOException {
    File folder = new File(StateFile.folder(context), "downloads");
    File stem = Target.stemIn(folder, identity, formerIdentity);
    File[] files = stem.getParentFile().listFiles();
    for (File file : files == null ? new File[0] : files) {
      boolean abandoned = System.currentTimeMillis() - file.lastModified() > ABANDONED_AFTER_MS;
      if (abandoned && !file.getName().startsWith(stem.getName()) && !Claim.covers(file))
        file.delete();
    }
    return stem;
  }

  /** Not open to cancelling: a document that is half overwritten cannot be put back. */
  @Override
  public JSONObject publish(File file, RemoteFile remote) throws IOException {
    try (InputStream input = new FileInputStream(file)) {
      Transfer copy = Transfer.run(input, opener.open(remote), bytes -> {});
      return Json.object("path", copy.location, "bytes", copy.bytes);
    } catch (RuntimeException refused) {
      // Another app's provider can throw anything.
      throw new IOException(BridgeException.from(refused).getMessage(), refused);
    }
  }
}
