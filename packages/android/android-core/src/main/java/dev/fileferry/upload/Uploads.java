package dev.fileferry.upload;

import android.content.Context;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Session;
import dev.fileferry.http.Work;
import okhttp3.MediaType;
import org.json.JSONObject;

/** Makes the upload that the arguments of {@code upload} ask for. */
public final class Uploads {
  /** Longer than a download's: after the last write, a slow link has its buffers still to drain. */
  public static final long IDLE_TIMEOUT_MS = 60_000;

  private Uploads() {}

  /** Whether {@code text} can stand in a Content-Type header. */
  public static boolean isMediaType(String text) {
    return text.matches("[ -~]+") && MediaType.parse(text) != null;
  }

  /** Checks the arguments, and touches no file yet. */
  public static Work of(Context context, JSONObject args, Session session, Ledger ledger)
      throws Failure {
    session.options.refuseHeaders("content-length|transfer-encoding|upload-(offset|length)");
    UploadOptions options = new UploadOptions(args);
    Content content = new Content(context, args, options, session);
    return options.format.equals("tus")
        ? new TusUpload(context, content, options, session, ledger)
        : new SingleUpload(content, options, session, ledger);
  }
}
