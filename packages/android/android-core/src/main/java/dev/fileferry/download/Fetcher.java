package dev.fileferry.download;

import android.content.Context;
import dev.fileferry.http.Deadline;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.Line;
import dev.fileferry.http.Progress;
import dev.fileferry.http.RedirectChain;
import dev.fileferry.http.RestartReason;
import dev.fileferry.http.RetryBudget;
import dev.fileferry.http.Session;
import java.io.IOException;
import java.util.List;
import okhttp3.Headers;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import okio.BufferedSource;

/** Asks for the bytes that a partial file lacks, and adds only those proven to belong to it. */
final class Fetcher {
  private final Context context;
  private final Line line;
  private final Session session;
  private final DownloadOptions options;
  private final PartialFile partial;
  private final Progress progress;
  private final RetryBudget budget;
  private final HttpUrl url;
  private final String host;

  Fetcher(
      Context context, Line line, Session session, DownloadOptions options, PartialFile partial) {
    this.context = context;
    this.line = line;
    this.session = session;
    this.options = options;
    this.partial = partial;
    progress = session.progress;
    budget = session.budget;
    url = session.options.url;
    host = url.host();
  }

  /** Returns once the partial file is whole. */
  void fetchAll() throws Failure {
    progress.running();
    for (boolean whole = false; !whole; ) whole = fetchOnce();
  }

  /** Throws away what is held, and says why. */
  void restart(RestartReason reason) throws Failure {
    if (reason == RestartReason.CHANGED || reason == RestartReason.DAMAGED) budget.fileChanged();
    partial.startOver(null);
    progress.restarted(reason);
  }

  /** Returns whether the file is now whole; if not, the next request should follow at once. */
  private boolean fetchOnce() throws Failure {
    Request request = new Request.Builder().url(url).headers(rangeRequest()).build();
    Deadline deadline = new Deadline(session.control, budget.remainingMs());
    deadline.restart();
    RedirectChain chain = new RedirectChain(line);
    try (Response response = chain.follow(request)) {
      ContentRange slice = accept(response, chain.visited);
      return slice != null && receive(response.body().source(), slice, deadline);
    } catch (Failure failure) {
      throw deadline.explain(failure, host);
    } finally {
      deadline.cancel();
    }
  }

  private Headers rangeRequest() throws Failure {
    RemoteFile held = partial.remote();
    if (partial.length() == 0) return Headers.of();
    RestartReason reason = null;
    if (held == null || (held.total >= 0 && partial.length() > held.total))
      reason = RestartReason.DAMAGED;
    else if (!held.isProvableAt(url) && !options.hasChecksum()) reason = RestartReason.UNPROVEN;
    if (reason != null) {
      restart(reason);
      return Headers.of();
    }
    // A file that is already whole asks for its last byte, to learn whether it is still current.
    long from = partial.length() == held.total ? held.total - 1 : partial.length();
    Headers.Builder headers = new Headers.Builder().set("Range", "bytes=" + from + "-");
    // A checksum proves a join better, and also between edges that disagree on the ETag.
    if (!options.hasChecksum() && held.ifRange() != null) headers.set("If-Range", held.ifRange());
    return headers.build();
  }

  /**
   * Readies the partial file for this reply's body and says where that belongs; null when it is of
   * no use.
   */
  private ContentRange accept(Response response, List<HttpUrl> visited) throws Failure {
    boolean resuming = partial.length() > 0;
    RemoteFile held = partial.remote();
    int status = response.code();
    if (resuming && status == 416) {
      if (held.total < 0 && ContentRange.totalOfRefusal(response) == partial.length())
        held.total = partial.length();
      else restart(RestartReason.CHANGED);
      return null;
    }
    if (status != 200 && status != 203 && status != 206) throw Failure.ofStatus(response);

    ContentRange slice = ContentRange.of(response);
    RemoteFile offered = new RemoteFile(visited, response, slice == null ? -1 : slice.total);
    if (resuming) {
      boolean passedIfRange = status == 206 && response.request().header("If-Range") != null;
      RestartReason conflict =
          held.isProvableAt(url)
              ? held.conflictWith(offered, passedIfRange)
              : RestartReason.UNPROVEN;
      if (!held.fits(offered)) conflict = RestartReason.CHANGED;
      boolean joins = slice != null && slice.stated && slice.start <= partial.length();
      if (joins && (conflict == null || (options.hasChecksum() && held.fits(offered)))) {
        partial.join(conflict == null);
        held.total = Math.max(held.total, offered.total);
        progress.continued(partial.length(), held.total);
        return slice;
      }
      restart(conflict == null ? RestartReason.NO_RANGES : conflict);
    }
    if (slice == null || slice.start > 0) {
      if (resuming) return null;
      throw new Failure(
          Code.BAD_RESPONSE, host + " sent a part of the file when asked for all of it.");
    }
    partial.startOver(offered);
    progress.continued(0, offered.total);
    return slice;
  }

  private boolean receive(BufferedSource body, ContentRange slice, Deadline deadline)
      throws Failure {
    RemoteFile remote = partial.remote();
    requireRoom(remote.total);
    long position = slice.start;
    long end = slice.end >= 0 && remote.total >= 0 ? Math.min(slice.end, remote.total) : slice.end;
    byte[] buffer = new byte[PartialFile.BUFFER_BYTES];
    budget.bodyBegins(partial.length());
    try {
      for (int count; (count = body.read(buffer)) != -1; ) {
        deadline.cancel();
        position += count;
        if (end >= 0 && position > end) {
          throw new Failure(Code.BAD_RESPONSE, host + " sent more bytes than it announced.");
        }
        if (position > options.maxBytes) throw Failure.ofSize(options.maxBytes);
        // A range may start before the offset that was asked for.
        int fresh = (int) Math.max(0, position - partial.length());
        partial.append(buffer, count - fresh, fresh);
        budget.reached(position);
        progress.advanced(partial.length(), remote.total);
      }
    } catch (IOException error) {
      throw Failure.ofNetwork(host, error);
    }

    if (end < 0) remote.total = position;
    if (position == remote.total) return true;
    // A server may cap the size of a range: no failure, as long as each one leads further.
    if (position == end && budget.bodyLedFurther()) return false;
    throw new Failure(Code.NETWORK, host + " stopped after " + partial.length() + " bytes.");
  }

  private void requireRoom(long total) throws Failure {
    if (total > options.maxBytes) throw Failure.ofSize(options.maxBytes);
    Room.require(context, partial.data, total - partial.length());
  }
}
