package dev.fileferry.transfers;

import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import dev.fileferry.http.Failure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.json.JSONArray;
import org.json.JSONObject;

/** The bridge's methods for downloads and uploads. They run in order, on the queue's thread. */
public final class TransferMethods {
  private final Methods methods;
  private final Transfers transfers;

  /** The tasks that this bridge has started or watches, until they end. */
  private final Map<String, Task> known = new HashMap<>();

  /** Those that it has listed and is about to watch, even if they end in between. */
  private final Map<String, Task> toWatch = new HashMap<>();

  private final Set<Task> started = new HashSet<>();
  private final Map<Task, Consumer<JSONObject>> listeners = new HashMap<>();

  private TransferMethods(Methods methods) {
    this.methods = methods;
    transfers = Transfers.of(methods.context);
  }

  public static void register(Methods methods) {
    TransferMethods self = new TransferMethods(methods);
    Executor loop = self.transfers.queue.loop;
    methods.add("transfer.start", loop, self::start);
    methods.add("transfer.list", loop, self::list);
    methods.add("transfer.watch", loop, self::watchListed);
    methods.add("transfer.control", loop, self::control);
    methods.add("transfer.unseal", call -> Outcomes.unseal(call.text("sealed")));
    methods.onClose(() -> loop.execute(self::close));
  }

  /** Answers, once the transfer has ended, with its outcome. */
  private Object start(Call call) {
    try {
      Task task = transfers.start(call.args, other -> !started.contains(other));
      started.add(task);
      return watch(task);
    } catch (Failure failure) {
      return Task.refusal(failure);
    } finally {
      transfers.queue.dispatch();
    }
  }

  private Object watchListed(Call call) {
    Task task =
        toWatch.containsKey(call.text("id"))
            ? toWatch.remove(call.text("id"))
            : known.get(call.text("id"));
    if (task != null) return watch(task);
    throw new BridgeException("NOT_FOUND", "The transfer has ended. List the transfers again.");
  }

  /** Sends each state of a task as an event, and answers with its outcome. */
  private Object watch(Task task) {
    known.put(task.label.id, task);
    if (!listeners.containsKey(task)) {
      Consumer<JSONObject> listener =
          state -> methods.emit("transfer", Json.object("id", task.label.id, "state", state));
      listeners.put(task, listener);
      task.listeners.add(listener);
      task.outcome.thenRun(() -> forget(task));
    }
    task.session.progress.announce();
    return task.outcome;
  }

  private JSONArray list(Call call) {
    Set<String> mirrored = new HashSet<>(Json.texts(call.args, "mirrored"));
    JSONArray listed = new JSONArray(transfers.journal.unreadable);
    for (Task task : transfers.queue.tasks) {
      if (task.session.control.isCancelled()) continue;
      if (!mirrored.contains(task.label.id)) toWatch.put(task.label.id, task);
      JSONObject json = Json.put(task.label.toJson(), "state", task.session.progress.toJson());
      listed.put(Json.put(json, "paused", task.paused));
    }
    return listed;
  }

  private Object control(Call call) {
    Task task = known.get(call.text("id"));
    if (task == null) return null;
    switch (call.text("action")) {
      case "pause" -> transfers.setPaused(task, true);
      case "resume" -> transfers.setPaused(task, false);
      case "cancel" -> task.session.control.cancel(call.args.optBoolean("keepPartial"));
      default ->
          throw new BridgeException("INVALID_ARGUMENT", "A transfer can pause, resume or cancel.");
    }
    transfers.queue.dispatch();
    return null;
  }

  private void forget(Task task) {
    known.remove(task.label.id);
    started.remove(task);
    listeners.remove(task);
  }

  /** The bridge closes when JavaScript reloads; the same calls from the new page then continue. */
  private void close() {
    listeners.forEach((task, listener) -> task.listeners.remove(listener));
    for (Task task : started) {
      if (task.entry == null) task.session.control.cancel(true);
    }
    transfers.queue.dispatch();
  }
}
