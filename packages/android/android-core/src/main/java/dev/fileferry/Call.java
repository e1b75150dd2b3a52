package dev.fileferry;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.json.JSONObject;

/** One running call: its arguments, its cancellation and its progress events. */
public final class Call {
  /** The arguments as sent. Read byte counts with {@code optLong}. */
  public final JSONObject args;

  /** Set by TypeScript on calls that it may cancel or wants progress from. */
  final String id;

  private final Bridge.EventSink events;
  private final List<Closeable> interruptions = new ArrayList<>();
  private final AtomicBoolean queued = new AtomicBoolean(true);
  private volatile boolean cancelled;
  private volatile boolean orphaned;

  Call(JSONObject args, Bridge.EventSink events) {
    this.args = args;
    this.id = Json.text(args, "callId");
    this.events = events;
  }

  /** Arguments with no caller, for work that outlives its bridge. */
  public static Call detached(JSONObject args) {
    return new Call(args, (name, json) -> {});
  }

  /** A required text argument. */
  public String text(String name) {
    String text = optionalText(name);
    if (text == null)
      throw new BridgeException("INVALID_ARGUMENT", "\"" + name + "\" is required.");
    return text;
  }

  /** A text argument, or null when it was left out. */
  public String optionalText(String name) {
    if (args.isNull(name) || args.opt(name) instanceof String) return Json.text(args, name);
    throw new BridgeException(
        "INVALID_ARGUMENT", "\"" + name + "\" must be a string, not " + args.opt(name) + ".");
  }

  /** A required object argument. */
  public JSONObject object(String name) {
    JSONObject object = args.optJSONObject(name);
    if (object == null)
      throw new BridgeException("INVALID_ARGUMENT", "\"" + name + "\" must be an object.");
    return object;
  }

  /** Sends the caller an update. Throttling is up to the sender. */
  public void progress(JSONObject update) {
    if (id != null) events.emit("progress", Json.object("callId", id, "update", update).toString());
  }

  /** Throws {@code CANCELLED} once the caller has given up or the bridge has closed. */
  public void throwIfCancelled() {
    if (cancelled) throw cancelledError();
  }

  /** Closes {@code interruption} on cancellation, to end a blocked read or wait. */
  public void onCancel(Closeable interruption) {
    synchronized (interruptions) {
      if (!cancelled) {
        interruptions.add(interruption);
        return;
      }
    }
    interrupt(interruption);
  }

  /**
   * True if the call ended because the bridge closed: its caller is gone, but did not change its
   * mind.
   */
  public boolean isOrphaned() {
    return orphaned;
  }

  static BridgeException cancelledError() {
    return new BridgeException("CANCELLED", "The call was cancelled.");
  }

  /** True only once: for the thread that starts the call, or for a cancellation before that. */
  boolean leaveQueue() {
    return queued.getAndSet(false);
  }

  /** Like {@link #cancel}, for a bridge that closes. */
  Runnable orphan() {
    orphaned = true;
    return cancel();
  }

  /** Marks the call at once, and returns the rest of the work, which may block. */
  Runnable cancel() {
    synchronized (interruptions) {
      cancelled = true;
      List<Closeable> pending = new ArrayList<>(interruptions);
      interruptions.clear();
      return () -> pending.forEach(Call::interrupt);
    }
  }

  private static void interrupt(Closeable interruption) {
    try {
      interruption.close();
    } catch (IOException | RuntimeException ignored) {
      // The call reports its own failure when it next looks at the flag.
    }
  }
}
