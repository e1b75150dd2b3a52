package dev.fileferry.download;

import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import okhttp3.OkHttpClient;
import org.json.JSONObject;

/** The bridge's download methods. */
public final class Downloads {
  private static final long PROGRESS_INTERVAL_MS = 100;

  private final Methods methods;

  /** Whichever comes first makes the entry: the download, or a pause that overtook its thread. */
  private final Map<String, Control> controls = new ConcurrentHashMap<>();

  private final ScheduledThreadPoolExecutor ticker = new ScheduledThreadPoolExecutor(1);
  private OkHttpClient client;

  private Downloads(Methods methods) {
    this.methods = methods;
  }

  /** Adds {@code download.run} and {@code download.control}. */
  public static void register(Methods methods) {
    Downloads downloads = new Downloads(methods);
    methods.addLong("download.run", downloads::run);
    // On the caller's thread, so that a pause and a resume keep their order. It never blocks.
    methods.add("download.control", Runnable::run, downloads::control);
    methods.onClose(downloads::close);
  }

  /** Answers with the last state and either {@code result} or {@code failure}. */
  private JSONObject run(Call call) {
    String id = call.text("id");
    Control control = controlOf(id);
    Progress progress = new Progress(call::progress);
    ScheduledFuture<?> ticks =
        ticker.scheduleWithFixedDelay(
            progress::flush, 0, PROGRESS_INTERVAL_MS, TimeUnit.MILLISECONDS);
    try {
      DownloadOptions options = new DownloadOptions(call.args);
      Target target = Targets.of(methods.context, call, options.url);
      JSONObject result = new Download(client(), options, control, progress).saveTo(target);
      return Json.object("state", progress.toJson(), "result", result);
    } catch (DownloadFailure failure) {
      return Json.object("state", progress.toJson(), "failure", failure.toJson());
    } finally {
      ticks.cancel(false);
      controls.remove(id);
    }
  }

  private Object control(Call call) {
    Control control = controlOf(call.text("id"));
    switch (call.text("action")) {
      case "pause" -> control.pause();
      case "resume" -> control.resume();
      case "cancel" -> control.cancel(call.args.optBoolean("keepPartial"));
      default ->
          throw new BridgeException("INVALID_ARGUMENT", "A download can pause, resume or cancel.");
    }
    return null;
  }

  /** The bridge closes when JavaScript reloads; the same calls from the new page then continue. */
  private void close() {
    // In this order, a download that is just starting either finds no ticker or is cancelled.
    ticker.shutdown();
    controls.values().forEach(control -> control.cancel(true));
  }

  private Control controlOf(String id) {
    return controls.computeIfAbsent(id, unknown -> new Control());
  }

  /** Built on first use, because setting up TLS would slow down every start of the app. */
  private synchronized OkHttpClient client() {
    if (client == null) client = new OkHttpClient();
    return client;
  }
}
