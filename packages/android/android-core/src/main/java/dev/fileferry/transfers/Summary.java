package dev.fileferry.transfers;

import java.util.Collections;
import java.util.List;

/** The background transfers that are not paused, at one moment. */
final class Summary {
  static final Summary NONE = new Summary(Collections.emptyList());

  int count;
  int unmeteredCount;

  /** Whether any is not just waiting for an unmetered network, which may take days. */
  boolean underWay;

  /** Whether any has a use for the processor. */
  boolean working;

  boolean uploadsOnly = true;
  long bytes;

  /** -1 unless the size of each is known. */
  long total;

  /** The first that there is, or null. */
  String title;

  Summary(List<Task> tasks) {
    for (Task task : tasks) {
      if (task.entry == null || task.paused) continue;
      count++;
      if (task.session.options.unmetered) unmeteredCount++;
      underWay |= !"unmetered".equals(task.waitingFor);
      working |= task.waitingFor == null;
      uploadsOnly &= task.label.isUpload();
      bytes += task.session.progress.bytes();
      long size = task.session.progress.total();
      total = total < 0 || size < 0 ? -1 : total + size;
      if (title == null) title = task.label.title;
    }
  }
}
