package dev.fileferry.transfers;

import android.content.Context;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.Line;
import dev.fileferry.http.Lines;
import dev.fileferry.http.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.json.JSONObject;

/**
 * Decides which tasks have a turn. One that waits, for whatever reason, has no thread. Every method
 * runs on {@link #loop}.
 */
final class Queue {
  /** How many tries run at once among tasks of one priority or a higher one. */
  private static final int SLOTS = 4;

  /** Room for urgent tasks, since breaking off a running one could throw its bytes away. */
  private static final int MOST_SLOTS = 8;

  private static final long PROGRESS_INTERVAL_MS = 100;
  private static final int TICKS_PER_LOOK = 10;

  final ScheduledExecutorService loop = Executors.newSingleThreadScheduledExecutor(named("queue"));

  /** The most urgent first, and otherwise the oldest. */
  final List<Task> tasks = new ArrayList<>();

  private final List<Task> trying = new ArrayList<>();
  private final Executor workers = pool(MOST_SLOTS, "transfer");
  private final Executor tidiers = pool(2, "tidy");
  private final Lines lines = new Lines();
  private final Conditions conditions;
  private final Keeper keeper;
  private boolean watching;
  private ScheduledFuture<?> nextTick;
  private int ticks;

  Queue(Context context, Keeper keeper) {
    conditions = new Conditions(context, lines);
    this.keeper = keeper;
  }

  /** Threads that come and go as they are needed. */
  static Executor pool(int size, String name) {
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            size, size, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), named(name));
    pool.allowCoreThreadTimeOut(true);
    return pool;
  }

  /** Follow it with {@link #dispatch}. */
  void add(Task task) {
    if (!watching) conditions.watch(() -> loop.execute(this::look));
    watching = true;
    if (nextTick == null) conditions.refresh();
    int index = tasks.size();
    while (index > 0 && priorityOf(tasks.get(index - 1)) < priorityOf(task)) index--;
    tasks.add(index, task);
  }

  /** Ends a task that cannot begin. */
  void fail(Task task, Failure failure) {
    task.busy = true;
    tidiers.execute(() -> end(task, null, failure));
  }

  /** Starts what may start, stops what must stop, and tells the rest why they wait. */
  void dispatch() {
    boolean active = false;
    for (Task task : tasks) {
      active |= !task.paused;
      if (task.trying && (task.paused || barrier(task) != null)) task.session.control.interrupt();
      if (!task.busy) advance(task);
    }
    keeper.update(tasks);
    boolean tickIsFarOff =
        nextTick != null
            && !trying.isEmpty()
            && nextTick.getDelay(TimeUnit.MILLISECONDS) > PROGRESS_INTERVAL_MS;
    if (tickIsFarOff) nextTick.cancel(false);
    if ((active && nextTick == null) || tickIsFarOff) scheduleTick();
  }

  private void advance(Task task) {
    task.predecessors.removeIf(other -> other.outcome.isDone());
    Progress progress = task.session.progress;
    if (task.session.control.isCancelled()) {
      if (task.predecessors.isEmpty()) fail(task, Failure.cancelled());
      return;
    }
    if (task.paused) {
      progress.paused();
      return;
    }
    task.waitingFor = barrier(task);
    if (task.waitingFor != null) progress.waiting(task.waitingFor, null);
    else if (!task.setback.isOver(conditions)) {
      task.waitingFor = task.setback.isOffline() ? "network" : null;
      progress.waiting(task.waitingFor, task.setback.failure);
    } else if (!task.predecessors.isEmpty() || !hasSlotFor(task)) progress.waiting("queue", null);
    else start(task);
  }

  /** What forbids a try even to go on; null when nothing does. */
  private String barrier(Task task) {
    if (task.session.options.unmetered && !conditions.isUnmetered()) return "unmetered";
    return keeper.holdsBack(task) ? "system" : null;
  }

  private boolean hasSlotFor(Task task) {
    int ahead = 0;
    for (Task other : trying) ahead += priorityOf(other) >= priorityOf(task) ? 1 : 0;
    return ahead < SLOTS && trying.size() < MOST_SLOTS;
  }

  private void start(Task task) {
    task.busy = true;
    task.trying = true;
    trying.add(task);
    task.session.control.beginTry();
    task.session.progress.running();
    workers.execute(() -> attempt(task));
  }

  /** On a worker. */
  private void attempt(Task task) {
    long changes = conditions.refresh();
    try {
      try {
        end(task, tryOnce(task), null);
      } catch (Failure failure) {
        Setback setback = Setback.after(failure, task.session, conditions, changes);
        task.work.rest();
        loop.execute(() -> rest(task, setback));
      }
    } catch (Failure last) {
      end(task, null, last);
    } catch (RuntimeException unsaved) {
      end(task, null, Failure.ofDisk(unsaved));
    }
  }

  private JSONObject tryOnce(Task task) throws Failure {
    task.session.budget.beginTry();
    try (Line line = lines.borrow(task.session)) {
      try {
        return task.work.attempt(line);
      } catch (Failure failure) {
        if (failure.isOfConnection() || failure.code == Code.UNCONFIRMED) line.distrust();
        throw failure;
      }
    } catch (RuntimeException | Error unforeseen) {
      // From the app's own interceptor, say. One that escaped would end the app.
      throw new Failure(Code.NETWORK, "The transfer failed: " + unforeseen).retrying(false);
    }
  }

  private void rest(Task task, Setback setback) {
    task.setback = setback;
    release(task);
    if (setback.delayMs > 0 && !setback.isOffline())
      loop.schedule(this::dispatch, setback.delayMs, TimeUnit.MILLISECONDS);
    dispatch();
  }

  /** On a worker. */
  private void end(Task task, JSONObject result, Failure failure) {
    JSONObject outcome = task.finish(result, failure, lines);
    loop.execute(
        () -> {
          release(task);
          tasks.remove(task);
          task.outcome.complete(outcome);
          dispatch();
        });
  }

  private void release(Task task) {
    task.busy = false;
    task.trying = false;
    trying.remove(task);
  }

  private void scheduleTick() {
    int step = trying.isEmpty() ? TICKS_PER_LOOK : 1;
    nextTick = loop.schedule(() -> tick(step), step * PROGRESS_INTERVAL_MS, TimeUnit.MILLISECONDS);
  }

  private void tick(int step) {
    nextTick = null;
    for (Task task : trying) task.session.progress.flush();
    ticks += step;
    if (ticks < TICKS_PER_LOOK) {
      scheduleTick();
      return;
    }
    ticks = 0;
    look();
  }

  private void look() {
    conditions.refresh();
    dispatch();
  }

  private static long priorityOf(Task task) {
    return task.session.options.priority;
  }

  private static ThreadFactory named(String name) {
    return work -> new Thread(work, "fileferry-" + name);
  }
}
