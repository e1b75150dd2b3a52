package dev.fileferry.transfers;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.files.Details;
import dev.fileferry.files.FileDestination;
import dev.fileferry.files.Place;
import dev.fileferry.files.Source;
import dev.fileferry.files.Transfer;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.SealedJson;
import dev.fileferry.upload.Uploads;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.json.JSONException;
import org.json.JSONObject;

/** Puts background transfers on disk, and brings back those of an earlier process. */
final class Journal {
  private final Context context;
  private final LastingGrants grants;

  /** The label and outcome of each entry that this process had to leave as it is. */
  final List<JSONObject> unreadable = new ArrayList<>();

  Journal(Context context) {
    this.context = context;
    grants = new LastingGrants(context.getContentResolver());
  }

  /** The unfinished tasks, oldest first. Call it before anything is saved. */
  List<Task> load() {
    List<Task> tasks = new ArrayList<>();
    File folder = Entry.folder(context);
    String[] names = folder.list();
    for (String name : names == null ? new String[0] : names) {
      String id = name.replaceFirst("\\.(json|source)$", "");
      if (name.endsWith(".json")) restore(id, tasks);
      else if (!new File(folder, id + ".json").exists()) new File(folder, name).delete();
    }
    Collections.sort(tasks, (a, b) -> Long.compare(a.entry.startedAt(), b.entry.startedAt()));
    return tasks;
  }

  /** Makes sure that the task's document stays within reach, and saves it. It may copy a source. */
  void save(Task task, JSONObject args) throws Failure {
    boolean upload = task.label.isUpload();
    JSONObject below = upload ? args.optJSONObject("source") : null;
    String location =
        below != null ? Json.text(below, "folder") : Json.text(args, upload ? "source" : "to");
    try {
      boolean borrowed = false;
      if (location != null && location.startsWith("content://")) {
        borrowed = grants.borrow(location, upload);
        if (borrowed) giveBackAtEnd(task, location);
        else if (upload && !grants.isPersisted(location, true)) copySource(task, args);
      }
      task.entry.save(args, borrowed ? location : null);
    } catch (IOException | RuntimeException error) {
      throw Failure.ofDisk(error);
    }
  }

  private void giveBackAtEnd(Task task, String uri) {
    task.outcome.thenRun(() -> grants.giveBack(uri, task.label.isUpload()));
  }

  /** The right to read what another app shared ends with the screen that received it. */
  private void copySource(Task task, JSONObject args) throws IOException, Failure {
    File copy = task.entry.copyOfSource();
    InputStream input;
    try {
      Source source = Place.of(context, Call.detached(args), "source");
      Details details = source.describe();
      if (!args.has("name")) Json.put(args, "name", details.name == null ? "file" : details.name);
      if (!args.has("type") && details.type != null && Uploads.isMediaType(details.type))
        Json.put(args, "type", details.type);
      input = source.open();
    } catch (IOException | RuntimeException error) {
      throw Failure.ofSource(error);
    }
    try (input) {
      Transfer.run(
          input,
          new FileDestination(copy),
          bytes -> {
            if (task.session.control.isCancelled()) throw new InterruptedIOException();
          });
    } catch (InterruptedIOException cancelled) {
      throw Failure.cancelled();
    }
    task.plan(context, Json.put(args, "source", copy.getPath()));
  }

  private void restore(String id, List<Task> tasks) {
    Entry entry = new Entry(context, id);
    try {
      JSONObject json = entry.read();
      if (entry.hasOutcome()) {
        entry.post();
        return;
      }
      Task task =
          new Task(context, new Label(json), SealedJson.open(json.getString("sealed")), entry);
      task.paused = json.optBoolean("paused");
      task.session.progress.advanced(json.optLong("bytes"), json.optLong("total", -1));
      String grant = Json.text(json, "grant");
      if (grant != null) {
        grants.adopt(grant, task.label.isUpload());
        giveBackAtEnd(task, grant);
      }
      tasks.add(task);
    } catch (IOException | JSONException | Failure | RuntimeException error) {
      boolean newer = error instanceof BridgeException known && known.code.equals("NEWER_FORMAT");
      JSONObject outcome =
          Task.refusal(
              new Failure(
                  newer ? Code.NEWER_FORMAT : Code.DAMAGED,
                  "A saved transfer cannot be continued: " + error.getMessage()));
      if (Outcomes.isLost(error)) entry.finish(outcome);
      else unreadable.add(Json.put(entry.label(), "outcome", outcome));
    }
  }
}
