package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Location;
import dev.fileferry.files.Meter;
import dev.fileferry.files.Place;
import dev.fileferry.http.Control;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.RequestOptions;
import dev.fileferry.zip.Extractor;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import org.json.JSONArray;
import org.json.JSONObject;

/** A folder that gets what a ZIP holds. Files of the same name are replaced, and others stay. */
final class FolderTarget implements Target {
  private final Context context;
  private final Location folder;
  private final JSONObject options;
  private final Control control;

  FolderTarget(Context context, Location folder, JSONObject args, Control control) throws Failure {
    this.context = context;
    this.folder = folder;
    this.control = control;
    long strip = RequestOptions.number(args, "strip", 0, 0);
    options = Json.object("overwrite", true, "strip", strip, "maxBytes", args.opt("maxBytes"));
  }

  /** The same for every archive, as two merges into one folder could cross. */
  @Override
  public String identity() {
    return "unpacked " + (folder.file != null ? folder.file : folder.uri);
  }

  /** The archive gathers out of sight, so that a failure leaves no folder behind. */
  @Override
  public File stem() throws IOException {
    return StagedTarget.stem(context, identity(), identity());
  }

  @Override
  public JSONObject publish(File file, RemoteFile remote) throws IOException, Failure {
    Meter meter =
        new Meter(
            (bytes, total) -> {
              if (control.isCancelled()) throw new InterruptedIOException();
            });
    try {
      Place place = Place.of(context, folder, meter);
      JSONObject unpacked = Extractor.extract(context, Place.of(file), place, options, meter);
      JSONArray warnings = new JSONArray();
      for (JSONObject warning : Json.objects(unpacked, "warnings"))
        warnings.put(Json.object("code", "ARCHIVE_ENTRY", "message", warning.opt("message")));
      return Json.object(
          "path", place.location(),
          "bytes", unpacked.opt("bytes"),
          "warnings", warnings.length() == 0 ? null : warnings);
    } catch (IOException | RuntimeException error) {
      control.throwIfCancelled();
      BridgeException reason = BridgeException.from(error);
      throw switch (reason.code) {
        case "DISK_FULL", "DENIED", "IO_FAILED", "NOT_FOUND", "NOT_A_FOLDER", "INVALID_URI" ->
            Failure.ofDisk(reason);
        case "TOO_LARGE" ->
            new Failure(
                Code.TOO_LARGE,
                reason
                    .getMessage()
                    .replaceFirst(
                        "raise (maxEntries|maxRatio)",
                        "download it as it is and call extract with a higher $1"));
        default ->
            new Failure(
                Code.UNPACK_FAILED, "The download could not be extracted: " + reason.getMessage());
      };
    }
  }
}
