package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.Line;
import dev.fileferry.http.Lines;
import dev.fileferry.http.Progress;
import dev.fileferry.http.RestartReason;
import dev.fileferry.http.Session;
import dev.fileferry.http.Work;
import java.io.File;
import java.io.IOException;
import org.json.JSONObject;

/** One download from start to end: claim the target, fetch, verify, publish, tidy up. */
public final class Download implements Work {
  public static final long IDLE_TIMEOUT_MS = 20_000;

  private final Context context;
  private final Session session;
  private final DownloadOptions options;
  private final Target target;

  /** Both are null until the first try, and while there is no byte to guard. */
  private Claim claim;

  private PartialFile partial;
  private boolean refetched;

  /** Checks the arguments of {@code download}, and touches no file yet. */
  public Download(Context context, JSONObject args, Session session) throws Failure {
    this.context = context;
    this.session = session;
    session.options.refuseHeaders("(if-)?range");
    options = new DownloadOptions(args);
    target = Targets.of(context, args, session);
  }

  @Override
  public String subject() {
    return target.identity();
  }

  /** Returns the {@code DownloadResult}. */
  @Override
  public JSONObject attempt(Line line) throws Failure {
    try {
      open();
      File file = fetchVerified(new Fetcher(context, line, session, options, partial));
      session.control.throwIfCancelled();
      RemoteFile remote = partial.remote();
      JSONObject result = target.publish(file, remote);
      if (!result.has("warnings"))
        Json.put(result, "warnings", HtmlWarning.of(session.options.url, remote));
      return Json.put(
          result, "contentType", remote.contentType.isEmpty() ? null : remote.contentType);
    } catch (IOException | SecurityException | BridgeException error) {
      throw Failure.ofDisk(error);
    }
  }

  /** Hundreds may be waiting for one server, and old devices allow few open files. */
  @Override
  public void rest() throws Failure {
    if (partial == null) return;
    if (partial.length() > 0) partial.checkpoint();
    else release(false);
  }

  @Override
  public void close(Failure failure, Lines lines) {
    boolean discard = session.control.discardsPartial();
    try {
      // An earlier process may have left bytes that this one never came to open.
      if (discard) open();
    } catch (IOException | SecurityException | Failure notOurs) {
      return;
    }
    if (partial != null) release(failure != null && !spoilsPartial(failure) && !discard);
  }

  private void open() throws Failure, IOException {
    if (partial != null) return;
    claim = Claim.take(target.stem(), session.control);
    try {
      partial = new PartialFile(claim.stem);
    } finally {
      if (partial == null) claim.close();
    }
    session.progress.advanced(
        partial.length(), partial.remote() == null ? -1 : partial.remote().total);
  }

  private void release(boolean keep) {
    partial.close(keep, options.hasChecksum());
    claim.close();
    partial = null;
  }

  private File fetchVerified(Fetcher fetcher) throws Failure {
    Progress progress = session.progress;
    while (true) {
      fetcher.fetchAll();
      progress.advanced(partial.length(), partial.length());
      progress.finishing();
      try {
        return new Verifier(options, session.control).verify(partial);
      } catch (Failure failure) {
        // The pieces may be of two files, or damaged since, which a fresh copy would mend.
        if (failure.code != Code.CHECKSUM_MISMATCH || !partial.isJoined() || refetched)
          throw failure;
        refetched = true;
        fetcher.restart(RestartReason.DAMAGED);
      }
    }
  }

  /** Whether the bytes held so far are of no use to a later call. */
  private static boolean spoilsPartial(Failure failure) {
    Code code = failure.code;
    return code == Code.CHECKSUM_MISMATCH || code == Code.TOO_LARGE || code == Code.BAD_RESPONSE;
  }
}
