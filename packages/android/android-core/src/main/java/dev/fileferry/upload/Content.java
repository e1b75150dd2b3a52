package dev.fileferry.upload;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.files.Details;
import dev.fileferry.files.Location;
import dev.fileferry.files.Place;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.RestartReason;
import dev.fileferry.http.Session;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import okio.Buffer;
import okio.HashingSource;
import okio.Okio;
import org.json.JSONObject;

/** What an upload sends, and the means to notice that it has changed. */
final class Content {
  static final int BUFFER_BYTES = 64 * 1024;

  /** A file that keeps growing gets further with each try, so the retry budget would never end. */
  private static final int MAX_CHANGES = 2;

  /** The path, URI or asset as the caller gave it. */
  final String identity;

  private final Context context;
  private final JSONObject args;
  private final UploadOptions options;
  private final Session session;
  private Place place;
  private Details details;

  /** Both are set once the content has been read through. */
  private long countedSize = -1;

  private String digest;
  private boolean mustCount;
  private int changes;

  Content(Context context, JSONObject args, UploadOptions options, Session session) throws Failure {
    this.context = context;
    this.args = args;
    this.options = options;
    this.session = session;
    identity = String.valueOf(args.opt("source"));
    try {
      if (args.optJSONObject("source") == null) Location.parse(identity);
    } catch (BridgeException invalid) {
      throw Failure.invalid(invalid.getMessage());
    }
  }

  /** Looks at the source afresh, as each try must. */
  void describe() throws Failure {
    try {
      place = Place.of(context, Call.detached(args), "source");
      Details before = details;
      details = place.describe();
      if (details.isFolder()) throw new IOException("It is a folder. Make a ZIP of it first.");
      if (before != null && !Objects.equals(before.modified, details.modified)) digest = null;
      // To be resumed, content must have a size and something that shows a change.
      boolean vague = details.size == null || details.modified == null;
      boolean count =
          (mustCount && place.file() == null) || (vague && options.format.equals("tus"));
      if (count && digest == null) readThrough();
    } catch (IOException | RuntimeException error) {
      throw Failure.ofSource(error);
    }
  }

  /** From the next {@link #describe} on, the size is counted rather than taken on trust. */
  void insistOnSize() {
    mustCount = true;
  }

  /** -1 when the source does not say. */
  long size() {
    return digest != null ? countedSize : details.size == null ? -1 : details.size;
  }

  String name() {
    return options.name != null ? options.name : details.name != null ? details.name : "file";
  }

  String type() {
    if (options.type != null) return options.type;
    boolean usable = details.type != null && Uploads.isMediaType(details.type);
    return usable ? details.type : "application/octet-stream";
  }

  /** Differs whenever the bytes do. Only for tus. */
  String stamp() {
    return size() + " " + (details.modified == null ? digest : details.modified);
  }

  /** Whether a file has been written to since {@link #describe}. */
  boolean wasModified() {
    File file = place.file();
    return file != null
        && details.modified != null
        && file.exists()
        && file.lastModified() != details.modified;
  }

  InputStream openAt(long offset) throws IOException {
    FileInputStream seekable = offset == 0 ? null : place.openSeekable();
    InputStream input = seekable != null ? seekable : place.open();
    try {
      if (seekable != null) {
        seekable.getChannel().position(offset);
        return input;
      }
      // A provider's stream may be a pipe, which cannot seek.
      byte[] buffer = new byte[BUFFER_BYTES];
      for (long left = offset; left > 0 && !session.control.isInterrupted(); ) {
        int count = input.read(buffer, 0, (int) Math.min(left, buffer.length));
        if (count < 0) break;
        left -= count;
      }
      return input;
    } catch (IOException | RuntimeException error) {
      input.close();
      throw error;
    }
  }

  /** The source was not as described. Providers misreport sizes, so the next try counts. */
  Failure changed() {
    digest = null;
    mustCount = true;
    session.progress.restarted(RestartReason.CHANGED);
    return new Failure(
            Code.READ_FAILED, "The source changed while it was being sent. Upload a copy of it.")
        .retrying(++changes <= MAX_CHANGES);
  }

  private void readThrough() throws IOException, Failure {
    try (HashingSource hashing = HashingSource.sha256(Okio.source(place.open()))) {
      Buffer buffer = new Buffer();
      countedSize = 0;
      for (long count; (count = hashing.read(buffer, BUFFER_BYTES)) != -1; buffer.clear()) {
        session.control.throwIfCancelled();
        countedSize += count;
      }
      digest = hashing.hash().hex();
    }
  }
}
