package dev.fileferry.transfers;

import android.content.Context;
import android.util.Log;
import dev.fileferry.Json;
import dev.fileferry.http.Progress;
import dev.fileferry.http.SealedJson;
import dev.fileferry.state.Mailbox;
import dev.fileferry.state.StateFile;
import dev.fileferry.upload.Ledger;
import java.io.File;
import java.io.IOException;
import org.json.JSONObject;

/** A background transfer on disk: all that a later process needs to go on with it. */
final class Entry implements Ledger {
  private static final int FORMAT_VERSION = 1;

  private static long lastStartTime;

  private final Context context;
  private final String id;
  private final StateFile file;
  private JSONObject json;
  private boolean ended;

  /** One that is not on disk until {@link #save}. */
  Entry(Context context, Label label) {
    this(context, label.id);
    json = label.toJson();
    Json.put(json, "startedAt", nextStartTime());
  }

  /** One that is to be {@link #read}. */
  Entry(Context context, String id) {
    this.context = context;
    this.id = id;
    file = new StateFile(new File(folder(context), id + ".json"), FORMAT_VERSION);
  }

  /** Never the same twice, since it keeps the queue's order across a restart. */
  private static synchronized long nextStartTime() {
    lastStartTime = Math.max(lastStartTime + 1, System.currentTimeMillis());
    return lastStartTime;
  }

  static File folder(Context context) {
    return new File(StateFile.folder(context), "transfers");
  }

  /** Where a source is copied to when the right to read it would not last. */
  File copyOfSource() {
    return new File(folder(context), id + ".source");
  }

  synchronized JSONObject read() throws IOException {
    json = Json.object("id", id, "kind", "download");
    JSONObject found = file.read();
    if (found != null) json = found;
    return json;
  }

  synchronized long startedAt() {
    return json.optLong("startedAt");
  }

  /** Its id, kind, title and tag, as far as they could be read. */
  synchronized JSONObject label() {
    JSONObject label = new JSONObject();
    for (String key : new String[] {"id", "kind", "title", "tag"})
      Json.put(label, key, json.opt(key));
    return label;
  }

  /** {@code grant} is the URI whose grant was persisted for this transfer's sake, or null. */
  synchronized void save(JSONObject args, String grant) throws IOException {
    Json.put(json, "grant", grant);
    file.write(Json.put(json, "sealed", SealedJson.seal(args)));
  }

  synchronized void setPaused(boolean paused, Progress progress) throws IOException {
    Json.put(json, "paused", paused);
    Json.put(json, "bytes", progress.bytes());
    Json.put(json, "total", progress.total());
    if (!ended && json.has("sealed")) file.write(json);
  }

  @Override
  public synchronized boolean mayBeApplied() {
    return json.optBoolean("mayBeApplied");
  }

  @Override
  public synchronized void setMayBeApplied(boolean value) throws IOException {
    file.write(Json.put(json, "mayBeApplied", value));
  }

  /** Replaces the request with its outcome, and posts that. With a null outcome, just leaves. */
  synchronized void finish(JSONObject outcome) {
    ended = true;
    copyOfSource().delete();
    json.remove("sealed");
    try {
      if (outcome == null) file.delete();
      else {
        Json.put(json, "message", Outcomes.message(label(), outcome));
        // Noted first, so that after a death in between it is posted again under the same id.
        file.write(Json.put(json, "messageId", Mailbox.OUTCOMES.newId(context)));
        post();
      }
    } catch (IOException | RuntimeException unsaved) {
      // The disk is full. Deleting the request both frees a block and keeps it from running again.
      Log.w(Transfers.LOG_TAG, "Could not save the outcome of a transfer.", unsaved);
      postWithoutEntry();
    }
  }

  /** Whether all that is left to do is to {@link #post}. */
  synchronized boolean hasOutcome() {
    return json.has("message");
  }

  synchronized void post() throws IOException {
    ended = true;
    Mailbox.OUTCOMES.post(context, json.optString("messageId"), json.optJSONObject("message"));
    file.delete();
  }

  private void postWithoutEntry() {
    try {
      file.delete();
      if (hasOutcome()) post();
    } catch (IOException | RuntimeException unsaved) {
      Log.e(Transfers.LOG_TAG, "Could not post the outcome of a transfer.", unsaved);
    }
  }
}
