package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.download.DownloadFailure.Code;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Location;
import okhttp3.HttpUrl;

/** Reads a download's {@code to}, {@code dir} or {@code media}. */
final class Targets {
  private Targets() {}

  static Target of(Context context, Call call, HttpUrl url) throws DownloadFailure {
    try {
      String to = call.optionalText("to");
      String dir = call.optionalText("dir");
      if ((to == null ? 0 : 1) + (dir == null ? 0 : 1) != 1) {
        throw new DownloadFailure(Code.INVALID_OPTION, "Pass exactly one of to, dir and media.");
      }
      Location location = Location.parse(to == null ? dir : to);
      if (location.file != null) return to == null ? PathTarget.inFolder(location.file, url) : PathTarget.at(location.file);
      if (to == null) throw new DownloadFailure(Code.INVALID_OPTION, "dir must be a path.");
      return new StagedTarget(context, to, remote -> Destination.of(context, location));
    } catch (BridgeException invalid) {
      throw new DownloadFailure(Code.INVALID_OPTION, invalid.getMessage());
    }
  }
}
