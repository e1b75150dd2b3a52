package dev.fileferry.state;

import android.content.Context;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import org.json.JSONObject;

/**
 * Messages from activities, kept on disk until JavaScript has dealt with them: it may not be
 * running yet.
 */
public enum Mailbox {
  /** What other apps sent or asked for. */
  INCOMING("incoming"),
  /** Results whose call died while another app was on screen. */
  RESULTS("results"),
  /** How background transfers ended. */
  OUTCOMES("outcomes");

  private static final int FORMAT_VERSION = 1;

  /** Activities and bridges have no reference to each other, so they meet here. */
  static final Set<Consumer<Mailbox>> WATCHERS = new CopyOnWriteArraySet<>();

  final String folderName;
  private long lastId;

  Mailbox(String folderName) {
    this.folderName = folderName;
  }

  /** An id that sorts after all waiting messages, even if the clock was set back. */
  public synchronized String newId(Context context) {
    List<String> waiting = ids(context);
    if (!waiting.isEmpty())
      lastId = Math.max(lastId, Long.parseLong(waiting.get(waiting.size() - 1)));
    lastId = Math.max(lastId + 1, System.currentTimeMillis());
    return Long.toString(lastId);
  }

  public void post(Context context, String id, JSONObject message) throws IOException {
    entry(context, id).write(message);
    announce();
  }

  public void remove(Context context, String id) throws IOException {
    entry(context, id).delete();
  }

  void announce() {
    for (Consumer<Mailbox> watcher : WATCHERS) watcher.accept(this);
  }

  /** Oldest first. */
  List<String> ids(Context context) {
    List<String> ids = new ArrayList<>();
    String[] names = folder(context).list();
    for (String name : names == null ? new String[0] : names) {
      if (name.matches("\\d{1,18}\\.json")) ids.add(name.substring(0, name.indexOf('.')));
    }
    Collections.sort(ids, (a, b) -> Long.compare(Long.parseLong(a), Long.parseLong(b)));
    return ids;
  }

  StateFile entry(Context context, String id) {
    return new StateFile(new File(folder(context), Long.parseLong(id) + ".json"), FORMAT_VERSION);
  }

  private File folder(Context context) {
    return new File(StateFile.folder(context), folderName);
  }
}
