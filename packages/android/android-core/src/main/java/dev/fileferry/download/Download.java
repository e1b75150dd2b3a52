package dev.fileferry.download;

import dev.fileferry.Json;
import dev.fileferry.download.DownloadFailure.Code;
import java.io.File;
import java.io.IOException;
import okhttp3.OkHttpClient;
import org.json.JSONObject;

/** One download from start to end: claim the target, fetch, verify, publish, tidy up. */
final class Download {
  private final OkHttpClient client;
  private final DownloadOptions options;
  private final Control control;
  private final Progress progress;

  Download(OkHttpClient client, DownloadOptions options, Control control, Progress progress) {
    this.client = client;
    this.options = options;
    this.control = control;
    this.progress = progress;
  }

  /** Returns the {@code DownloadResult}. */
  JSONObject saveTo(Target target) throws DownloadFailure {
    try (Claim claim = Claim.take(target.stem(), control)) {
      PartialFile partial = new PartialFile(claim.stem);
      boolean keep = true;
      try {
        File file = fetchVerified(partial);
        control.throwIfCancelled();
        long bytes = file.length();
        String path = target.publish(file, partial.remote());
        keep = false;
        String type = partial.remote().contentType;
        return Json.object(
            "path", path, "bytes", bytes, "contentType", type.isEmpty() ? null : type);
      } catch (DownloadFailure failure) {
        keep = !failure.spoilsPartial();
        throw failure;
      } finally {
        partial.close(keep && !control.discardsPartial());
      }
    } catch (IOException | SecurityException error) {
      throw DownloadFailure.ofDisk(error);
    }
  }

  private File fetchVerified(PartialFile partial) throws DownloadFailure {
    boolean inherited = partial.length() > 0;
    progress.advanced(partial.length(), partial.remote() == null ? -1 : partial.remote().total);
    Fetcher fetcher = new Fetcher(client, options, partial, control, progress);
    while (true) {
      fetcher.fetchAll();
      progress.advanced(partial.length(), partial.length());
      progress.finishing();
      try {
        return new Verifier(options, control).verify(partial);
      } catch (DownloadFailure failure) {
        // Bytes left by an earlier run may have been damaged since, which a fresh copy would mend.
        if (failure.code != Code.CHECKSUM_MISMATCH || !inherited || progress.hasRestarted())
          throw failure;
        fetcher.restart(RestartReason.DAMAGED);
      }
    }
  }
}
