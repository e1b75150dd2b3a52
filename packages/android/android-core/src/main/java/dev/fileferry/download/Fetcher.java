package dev.fileferry.download;

import dev.fileferry.download.DownloadFailure.Code;
import java.io.IOException;
import java.util.Date;
import java.util.concurrent.TimeUnit;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.Response;
import okio.BufferedSource;

/** Asks for the bytes that a partial file lacks, and adds only those proven to belong to it. */
final class Fetcher {
  /** Leaves time to try a host's other addresses. */
  private static final long LONGEST_CONNECT_MS = 10_000;

  private final OkHttpClient client;
  private final DownloadOptions options;
  private final PartialFile partial;
  private final Control control;
  private final Progress progress;
  private final RetryBudget budget;
  private final String host;

  Fetcher(
      OkHttpClient shared,
      DownloadOptions options,
      PartialFile partial,
      Control control,
      Progress progress) {
    client =
        shared
            .newBuilder()
            .followRedirects(false)
            .connectTimeout(
                Math.min(options.idleTimeoutMs, LONGEST_CONNECT_MS), TimeUnit.MILLISECONDS)
            .readTimeout(options.idleTimeoutMs, TimeUnit.MILLISECONDS)
            .build();
    this.options = options;
    this.partial = partial;
    this.control = control;
    this.progress = progress;
    budget = new RetryBudget(options, partial.length());
    host = options.url.host();
  }

  /** Returns once the partial file is whole, through any number of pauses and retries. */
  void fetchAll() throws DownloadFailure {
    while (true) {
      while (!control.beginTry()) {
        partial.checkpoint();
        progress.paused();
        control.awaitResume();
        budget.resumed();
      }
      progress.running();
      try {
        if (fetchOnce()) return;
      } catch (DownloadFailure failure) {
        if (control.isInterrupted() && failure.isWorthRetrying()) continue;
        long delay = budget.delayAfter(failure);
        progress.retrying(failure);
        control.sleep(delay);
      }
    }
  }

  /** Throws away what is held, and says why. */
  void restart(RestartReason reason) throws DownloadFailure {
    if (reason == RestartReason.CHANGED || reason == RestartReason.DAMAGED) budget.fileChanged();
    partial.startOver(null);
    progress.restarted(reason);
  }

  /** Returns whether the file is now whole; if not, the next request should follow at once. */
  private boolean fetchOnce() throws DownloadFailure {
    Headers range = rangeRequest();
    Deadline deadline = new Deadline(control, budget.remainingMs());
    try (Response response = new RedirectChain(client, options, control).follow(range)) {
      ContentRange slice = accept(response);
      return slice != null && receive(response.body().source(), slice, deadline);
    } catch (DownloadFailure failure) {
      throw deadline.cancel() && failure.code == Code.NETWORK
          ? DownloadFailure.ofSilence(host)
          : failure;
    } finally {
      deadline.cancel();
    }
  }

  private Headers rangeRequest() throws DownloadFailure {
    RemoteFile held = partial.remote();
    if (partial.length() == 0) return Headers.of();
    RestartReason reason = null;
    if (held == null || (held.total >= 0 && partial.length() > held.total))
      reason = RestartReason.DAMAGED;
    else if (!held.cameFrom(options.url)) reason = RestartReason.CHANGED;
    else if (held.validator.isEmpty()) reason = RestartReason.UNPROVEN;
    if (reason != null) {
      restart(reason);
      return Headers.of();
    }
    // A file that is already whole asks for its last byte, to learn whether it is still current.
    long from = partial.length() == held.total ? held.total - 1 : partial.length();
    return Headers.of("Range", "bytes=" + from + "-", "If-Range", held.validator);
  }

  /**
   * Readies the partial file for this reply's body and says where that belongs; null when it is of
   * no use.
   */
  private ContentRange accept(Response response) throws DownloadFailure {
    boolean resuming = partial.length() > 0;
    RemoteFile held = partial.remote();
    int status = response.code();
    if (resuming && status == 416) {
      if (held.total < 0 && ContentRange.totalOfRefusal(response) == partial.length())
        held.total = partial.length();
      else restart(RestartReason.CHANGED);
      return null;
    }
    if (status != 200 && status != 203 && status != 206) {
      throw DownloadFailure.ofStatus(
          response.request().url().host(), status, retryAfterMs(response));
    }

    ContentRange slice = ContentRange.of(response);
    RemoteFile offered = new RemoteFile(options.url, response, slice == null ? -1 : slice.total);
    if (resuming) {
      RestartReason conflict = held.conflictWith(offered);
      boolean joins = slice != null && slice.stated && slice.start <= partial.length();
      if (conflict == null && joins) {
        held.total = Math.max(held.total, offered.total);
        progress.replied(partial.length(), held.total);
        return slice;
      }
      restart(conflict == null ? RestartReason.NO_RANGES : conflict);
    }
    if (slice == null || slice.start > 0) {
      if (resuming) return null;
      throw new DownloadFailure(
          Code.BAD_RESPONSE, host + " sent a part of the file when asked for all of it.");
    }
    partial.startOver(offered);
    progress.replied(0, offered.total);
    return slice;
  }

  private boolean receive(BufferedSource body, ContentRange slice, Deadline deadline)
      throws DownloadFailure {
    RemoteFile remote = partial.remote();
    requireRoom(remote.total);
    long position = slice.start;
    long end = slice.end >= 0 && remote.total >= 0 ? Math.min(slice.end, remote.total) : slice.end;
    byte[] buffer = new byte[PartialFile.BUFFER_BYTES];
    budget.replied();
    try {
      for (int count; (count = body.read(buffer)) != -1; ) {
        deadline.cancel();
        position += count;
        if (end >= 0 && position > end) {
          throw new DownloadFailure(
              Code.BAD_RESPONSE, host + " sent more bytes than it announced.");
        }
        if (position > options.maxBytes) throw DownloadFailure.ofSize(options.maxBytes);
        // A range may start before the offset that was asked for.
        int fresh = (int) Math.max(0, position - partial.length());
        partial.append(buffer, count - fresh, fresh);
        budget.reached(position);
        progress.advanced(partial.length(), remote.total);
      }
    } catch (IOException error) {
      throw DownloadFailure.ofNetwork(host, error);
    }

    if (end < 0) remote.total = position;
    if (position == remote.total) return true;
    // A server may cap the size of a range: no failure, as long as each one leads further.
    if (position == end && budget.replyLedFurther()) return false;
    throw new DownloadFailure(
        Code.NETWORK, host + " stopped after " + partial.length() + " bytes.");
  }

  private void requireRoom(long total) throws DownloadFailure {
    if (total > options.maxBytes) throw DownloadFailure.ofSize(options.maxBytes);
    long missing = total - partial.length();
    long free = partial.data.getUsableSpace();
    // Zero also means "unknown". A disk that is really full fails the first write instead.
    if (free > 0 && missing > free) {
      throw new DownloadFailure(
          Code.DISK_FULL,
          "The download needs " + missing + " more bytes, and only " + free + " are free.");
    }
  }

  private static long retryAfterMs(Response response) {
    String seconds = response.header("Retry-After", "").trim();
    if (seconds.matches("\\d{1,12}")) return Long.parseLong(seconds) * 1000;
    Date until = response.headers().getDate("Retry-After");
    if (until == null) return -1;
    Date served = response.headers().getDate("Date");
    return Math.max(
        0, until.getTime() - (served == null ? System.currentTimeMillis() : served.getTime()));
  }
}
