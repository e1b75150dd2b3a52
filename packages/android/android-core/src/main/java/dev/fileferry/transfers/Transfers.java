package dev.fileferry.transfers;

import android.content.Context;
import android.util.Log;
import dev.fileferry.http.Failure;
import dev.fileferry.http.RequestOptions;
import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.json.JSONObject;

/**
 * All the transfers of this process. It outlives every bridge, and a job can bring it up with none.
 * Methods run on the queue's thread unless they say otherwise.
 */
final class Transfers {
  static final String LOG_TAG = "fileferry";

  private static Transfers current;

  final Queue queue;
  final Keeper keeper;
  final Journal journal;
  private final Context context;
  private final Executor disk = Queue.pool(1, "journal");

  private Transfers(Context context) {
    this.context = context;
    keeper = new Keeper(context, this::wake);
    queue = new Queue(context, keeper);
    journal = new Journal(context);
    queue.loop.execute(
        () -> {
          journal.load().forEach(queue::add);
          queue.dispatch();
        });
  }

  /** From any thread. The first call continues what an earlier process left. */
  static synchronized Transfers of(Context context) {
    Context app = context.getApplicationContext();
    if (current == null || current.context != app) current = new Transfers(app);
    return current;
  }

  /**
   * Queues a transfer. {@code isStale} tells the background tasks that it may take the place of.
   */
  Task start(JSONObject args, Predicate<Task> isStale) throws Failure {
    Label label = new Label(args);
    boolean background = RequestOptions.flag(args, "background", false);
    Task task = new Task(context, label, args, background ? new Entry(context, label) : null);
    if (background) OptIn.require(context);
    String subject = task.work.subject();
    for (Task other : subject == null ? Collections.<Task>emptyList() : queue.tasks) {
      if (!subject.equals(other.work.subject())) continue;
      if (!other.session.control.isCancelled()) {
        if (!background || other.entry == null || !isStale.test(other)) throw Failure.busy();
        // The same call after a reload, perhaps with a renewed link: it goes on from those bytes.
        other.replaced = true;
        other.session.control.cancel(true);
      }
      task.predecessors.add(other);
    }
    queue.add(task);
    if (background) save(task, args);
    return task;
  }

  void setPaused(Task task, boolean paused) {
    if (task.paused == paused) return;
    task.paused = paused;
    task.setback = Setback.NONE;
    if (task.entry == null) return;
    disk.execute(
        () -> {
          try {
            task.entry.setPaused(paused, task.session.progress);
          } catch (IOException | RuntimeException unsaved) {
            Log.w(LOG_TAG, "Could not save that a transfer was paused or resumed.", unsaved);
          }
        });
  }

  /** From any thread: cancels what the notification stands for. */
  void cancelShown() {
    queue.loop.execute(
        () -> {
          for (Task task : queue.tasks) {
            if (task.entry != null && !task.paused) task.session.control.cancel(false);
          }
          queue.dispatch();
        });
  }

  /** From any thread. */
  private void wake() {
    queue.loop.execute(queue::dispatch);
  }

  /** No request goes out before the task is on disk, or a later process could not know of it. */
  private void save(Task task, JSONObject args) {
    task.busy = true;
    task.session.progress.waiting("queue", null);
    disk.execute(
        () -> {
          try {
            journal.save(task, args);
            queue.loop.execute(() -> task.busy = false);
            wake();
          } catch (Failure failure) {
            queue.loop.execute(() -> queue.fail(task, failure));
          }
        });
  }
}
