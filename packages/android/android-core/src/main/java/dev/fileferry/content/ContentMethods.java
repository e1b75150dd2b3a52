package dev.fileferry.content;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.json.JSONObject;

/**
 * Carries a file's content over the bridge, one bounded piece a call. A read or a write that needs
 * more than one piece answers with a {@code handle}, which the next call passes back.
 */
public final class ContentMethods {
  /** A read or a write that is under way. Closing it early abandons it. */
  interface Session extends Closeable {
    /** Handles one piece, and returns the answer to the call. */
    JSONObject step(Call call) throws IOException;

    boolean isDone();
  }

  private interface Opener {
    Session open(Call call) throws IOException;
  }

  private final Map<String, Session> waiting = new HashMap<>();
  private boolean closed;

  private ContentMethods() {}

  public static void register(Methods methods) {
    ContentMethods content = new ContentMethods();
    Context context = methods.context;
    methods.addIo("files.read", call -> content.step(call, first -> new Reading(context, first)));
    methods.addIo("files.write", call -> content.step(call, first -> new Writing(context, first)));
    methods.addIo("files.close", content::abandon);
    methods.onClose(content::abandonAll);
  }

  private Object step(Call call, Opener opener) throws IOException {
    String handle = call.optionalText("handle");
    Session session = handle == null ? opener.open(call) : take(handle);
    if (session == null) throw new BridgeException("CLOSED", "The file was closed half way.");
    boolean goesOn = false;
    try {
      JSONObject answer = session.step(call);
      if (session.isDone()) return answer;
      if (handle == null) handle = UUID.randomUUID().toString();
      goesOn = keep(handle, session);
      return Json.put(answer, "handle", handle);
    } finally {
      if (!goesOn) session.close();
    }
  }

  private Object abandon(Call call) throws IOException {
    Session session = take(call.text("handle"));
    if (session != null) session.close();
    return null;
  }

  private synchronized Session take(String handle) {
    return waiting.remove(handle);
  }

  private synchronized boolean keep(String handle, Session session) {
    if (!closed) waiting.put(handle, session);
    return !closed;
  }

  /** On a thread of its own, as the caller may be the main thread. */
  private synchronized void abandonAll() {
    closed = true;
    List<Session> open = new ArrayList<>(waiting.values());
    waiting.clear();
    if (!open.isEmpty())
      new Thread(() -> open.forEach(ContentMethods::closeQuietly), "fileferry-close").start();
  }

  private static void closeQuietly(Session session) {
    try {
      session.close();
    } catch (IOException | RuntimeException ignored) {
      // Nobody is left to tell.
    }
  }
}
