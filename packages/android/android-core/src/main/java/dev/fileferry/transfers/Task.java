package dev.fileferry.transfers;

import android.content.Context;
import android.util.Log;
import dev.fileferry.Json;
import dev.fileferry.download.Download;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Lines;
import dev.fileferry.http.RequestOptions;
import dev.fileferry.http.Session;
import dev.fileferry.http.Work;
import dev.fileferry.upload.Ledger;
import dev.fileferry.upload.Uploads;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.json.JSONObject;

/**
 * One transfer in the queue. Fields that are not final or volatile belong to the queue's thread.
 */
final class Task {
  final Label label;
  final Session session;

  /** Null unless it runs in the background. */
  final Entry entry;

  /** Who hears of each new state. */
  final Set<Consumer<JSONObject>> listeners = new CopyOnWriteArraySet<>();

  /** Gets the last state, and either {@code result} or {@code failure}. */
  final CompletableFuture<JSONObject> outcome = new CompletableFuture<>();

  volatile Work work;

  /** Set when a later call has taken its place, which then is the one with an outcome to tell. */
  volatile boolean replaced;

  /** Cancelled tasks with the same subject, which have to end before this one starts. */
  final List<Task> predecessors = new ArrayList<>();

  boolean paused;

  /** Whether another thread has it: to save it, to make a try or to tidy up. */
  boolean busy;

  boolean trying;

  /** How the last try ended. */
  Setback setback = Setback.NONE;

  /** What keeps it from its next try, if anything that has a name. */
  String waitingFor;

  /** Checks the arguments of {@code transfer.start}. */
  Task(Context context, Label label, JSONObject args, Entry entry) throws Failure {
    this.label = label;
    this.entry = entry;
    long idleTimeoutMs = label.isUpload() ? Uploads.IDLE_TIMEOUT_MS : Download.IDLE_TIMEOUT_MS;
    session =
        new Session(
            new RequestOptions(args, idleTimeoutMs),
            state -> listeners.forEach(listener -> listener.accept(state)));
    plan(context, args);
  }

  /** Makes the work that {@code args} describe. */
  void plan(Context context, JSONObject args) throws Failure {
    work =
        label.isUpload()
            ? Uploads.of(context, args, session, entry == null ? Ledger.inMemory() : entry)
            : new Download(context, args, session);
  }

  /** Tidies up and returns the outcome. One of {@code result} and {@code failure} is null. */
  JSONObject finish(JSONObject result, Failure failure, Lines lines) {
    try {
      work.close(failure, lines);
    } catch (RuntimeException untidy) {
      Log.w(Transfers.LOG_TAG, "Could not tidy up after a transfer.", untidy);
    }
    JSONObject state = session.progress.toJson();
    JSONObject ending =
        Json.object(
            "state", state, "result", result, "failure", failure == null ? null : failure.toJson());
    if (entry != null) entry.finish(replaced ? null : ending);
    return ending;
  }

  /** The outcome of a transfer that was never begun. */
  static JSONObject refusal(Failure failure) {
    JSONObject state = Json.object("status", "running", "bytes", 0, "resumedFrom", 0);
    return Json.object("state", state, "failure", failure.toJson());
  }
}
