package dev.fileferry.download;

import dev.fileferry.Json;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Line;
import dev.fileferry.http.Lines;
import dev.fileferry.http.RequestOptions;
import dev.fileferry.http.Session;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/**
 * One try of a download in a light JVM of its own, which a test can kill. It prints each state and
 * the outcome as JSON lines.
 */
public final class DownloadProcess {
  private DownloadProcess() {}

  /** Takes the arguments of {@code transfer.start}, with {@code to} a path. */
  public static void main(String[] arguments) throws Exception {
    JSONObject args = new JSONObject(arguments[0]);
    Session session =
        new Session(new RequestOptions(args, Download.IDLE_TIMEOUT_MS), System.out::println);
    Executors.newScheduledThreadPool(1)
        .scheduleWithFixedDelay(session.progress::flush, 0, 20, TimeUnit.MILLISECONDS);
    Lines lines = new Lines();
    Download download = new Download(null, args, session);
    session.budget.beginTry();
    try (Line line = lines.borrow(session)) {
      JSONObject result = download.attempt(line);
      download.close(null, lines);
      System.out.println(Json.object("result", result));
    } catch (Failure failure) {
      download.close(failure, lines);
      System.out.println(Json.object("failure", failure.toJson()));
    } finally {
      System.exit(0);
    }
  }
}
