package dev.fileferry.upload;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.SealedJson;
import dev.fileferry.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import okhttp3.HttpUrl;
import okio.ByteString;
import org.json.JSONException;
import org.json.JSONObject;

/** Where a server keeps an unfinished tus upload, so that a later process can go on with it. */
final class TusRecord {
  private static final int FORMAT_VERSION = 1;

  /** Servers drop unfinished uploads within days, and no user can see this folder. */
  private static final long ABANDONED_AFTER_MS = TimeUnit.DAYS.toMillis(30);

  private final Context context;
  private final String name;

  /** Null when there is no upload to go on with. */
  HttpUrl url;

  /** The {@link Content#stamp} of what the server holds. */
  String stamp;

  TusRecord(Context context, String subject) {
    this.context = context;
    name = ByteString.encodeUtf8(subject).sha256().hex().substring(0, 32) + ".json";
  }

  /** Returns false when there was a record and it could not be read. */
  boolean load() throws Failure {
    try {
      JSONObject json = file().read();
      if (json == null) return true;
      JSONObject upload = SealedJson.open(json.getString("sealed"));
      stamp = upload.getString("stamp");
      url = HttpUrl.get(upload.getString("url"));
      return true;
    } catch (IOException | JSONException | RuntimeException unreadable) {
      if (unreadable instanceof BridgeException refused && refused.code.equals("NEWER_FORMAT"))
        throw new Failure(Code.NEWER_FORMAT, refused.getMessage());
      return false;
    }
  }

  void save(HttpUrl created, String ofStamp) {
    url = created;
    stamp = ofStamp;
    File[] others = folder().listFiles();
    for (File other : others == null ? new File[0] : others) {
      if (System.currentTimeMillis() - other.lastModified() > ABANDONED_AFTER_MS) other.delete();
    }
    try {
      // Whoever knows the URL can write to the upload.
      String sealed = SealedJson.seal(Json.object("url", url.toString(), "stamp", stamp));
      file().write(Json.object("sealed", sealed));
    } catch (IOException unsaved) {
      // A full disk is when people upload. This process can still resume, from memory.
    }
  }

  void forget() {
    url = null;
    new File(folder(), name).delete();
  }

  private StateFile file() {
    return new StateFile(new File(folder(), name), FORMAT_VERSION);
  }

  private File folder() {
    return new File(StateFile.folder(context), "uploads");
  }
}
