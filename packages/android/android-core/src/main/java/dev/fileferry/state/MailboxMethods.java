package dev.fileferry.state;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.json.JSONObject;

/**
 * Hands each message out once per bridge. One that is never removed comes again with the next
 * bridge.
 */
public final class MailboxMethods {
  private final Context context;
  private final Set<String> claimed = new HashSet<>();

  private MailboxMethods(Context context) {
    this.context = context;
  }

  public static void register(Methods methods) {
    MailboxMethods mailboxes = new MailboxMethods(methods.context);
    methods.add("mailbox.claim", mailboxes::claim);
    methods.add("mailbox.release", mailboxes::release);
    methods.add("mailbox.annotate", mailboxes::annotate);
    methods.add("mailbox.remove", mailboxes::remove);
    Consumer<Mailbox> watcher = box -> methods.emit("mailbox", Json.object("box", box.folderName));
    Mailbox.WATCHERS.add(watcher);
    methods.onClose(() -> Mailbox.WATCHERS.remove(watcher));
  }

  /**
   * The oldest unclaimed message. One that cannot be read comes as an error, so it blocks no other.
   */
  private synchronized Object claim(Call call) {
    Mailbox box = box(call);
    for (String id : box.ids(context)) {
      if (!claimed.add(box + id)) continue;
      try {
        JSONObject message = box.entry(context, id).read();
        if (message != null) return Json.object("id", id, "message", message);
      } catch (IOException | BridgeException unreadable) {
        return Json.object("id", id, "error", BridgeException.from(unreadable).toJson());
      }
    }
    return null;
  }

  private synchronized Object release(Call call) {
    Mailbox box = box(call);
    claimed.remove(box + call.text("id"));
    box.announce();
    return null;
  }

  /** Keeps what JavaScript has worked out so far, in case it dies before it is done. */
  private synchronized Object annotate(Call call) throws IOException {
    StateFile entry = box(call).entry(context, call.text("id"));
    JSONObject message = entry.read();
    if (message != null) entry.write(Json.put(message, "note", call.object("note")));
    return null;
  }

  private synchronized Object remove(Call call) throws IOException {
    Mailbox box = box(call);
    box.remove(context, call.text("id"));
    claimed.remove(box + call.text("id"));
    return null;
  }

  private static Mailbox box(Call call) {
    for (Mailbox box : Mailbox.values()) {
      if (box.folderName.equals(call.text("box"))) return box;
    }
    throw new BridgeException(
        "INVALID_ARGUMENT", "There is no mailbox named " + call.text("box") + ".");
  }
}
