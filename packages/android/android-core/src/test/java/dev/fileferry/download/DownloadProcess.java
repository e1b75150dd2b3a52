package dev.fileferry.download;

import dev.fileferry.Json;
import java.io.File;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import okhttp3.OkHttpClient;
import org.json.JSONObject;

/**
 * One download in a JVM of its own, which a test can kill. It prints each state and the outcome as
 * JSON lines.
 */
public final class DownloadProcess {
  private DownloadProcess() {}

  /** Takes the arguments of {@code download.run}, with {@code to} a path. */
  public static void main(String[] arguments) throws Exception {
    JSONObject args = new JSONObject(arguments[0]);
    Progress progress = new Progress(System.out::println);
    Executors.newScheduledThreadPool(1)
        .scheduleWithFixedDelay(progress::flush, 0, 20, TimeUnit.MILLISECONDS);
    try {
      Download download =
          new Download(new OkHttpClient(), new DownloadOptions(args), new Control(), progress);
      System.out.println(
          Json.object("result", download.saveTo(PathTarget.at(new File(args.getString("to"))))));
    } catch (DownloadFailure failure) {
      System.out.println(Json.object("failure", failure.toJson()));
    } finally {
      System.exit(0);
    }
  }
}
