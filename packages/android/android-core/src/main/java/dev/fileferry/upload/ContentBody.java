package dev.fileferry.upload;

import dev.fileferry.http.Deadline;
import dev.fileferry.http.Failure;
import dev.fileferry.http.RedirectChain;
import dev.fileferry.http.Session;
import java.io.IOException;
import java.io.InputStream;
import okhttp3.MediaType;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;

/**
 * A range of the content as the body of a request. It holds back the last bytes until it knows that
 * the content was as described, so a server never receives a whole body that is wrong.
 */
final class ContentBody extends RequestBody {
  /** Runs before the last bytes go. Until then the server cannot have applied the request. */
  interface LastBytes {
    void follow() throws Failure;
  }

  private final Content content;
  private final Session session;
  private final long start;

  /** Exclusive; -1 for all that there is. */
  private final long end;

  private final LastBytes lastBytes;
  private final Deadline deadline;

  /** What stopped the body from this side. */
  private Failure ownFailure;

  private boolean sent;

  ContentBody(Content content, Session session, long start, long end, LastBytes lastBytes) {
    this.content = content;
    this.session = session;
    this.start = start;
    this.end = end;
    this.lastBytes = lastBytes;
    deadline = new Deadline(session.control, session.options.idleTimeoutMs);
  }

  /** Sends {@code request}, whose body is this one or contains it. */
  Response sendIn(Request request, RedirectChain chain) throws Failure {
    try {
      Response response = chain.follow(request);
      if (ownFailure == null) return response;
      response.close();
      throw ownFailure;
    } catch (Failure failure) {
      throw ownFailure != null ? ownFailure : deadline.explain(failure, request.url().host());
    }
  }

  /** Whether its last byte has gone. OkHttp also gives the reply of a server that hung up early. */
  boolean wasSent() {
    return sent;
  }

  @Override
  public MediaType contentType() {
    return null;
  }

  @Override
  public long contentLength() {
    return end < 0 ? -1 : end - start;
  }

  /** Keeps OkHttp from sending it again by itself. */
  @Override
  public boolean isOneShot() {
    return true;
  }

  @Override
  public void writeTo(BufferedSink sink) throws IOException {
    sent = false;
    try (InputStream input = open()) {
      copy(input, sink);
      sent = true;
    } catch (Failure failure) {
      ownFailure = failure;
      // Otherwise OkHttp would wait for a reply to the part that it has sent.
      session.control.hangUp();
      throw new IOException(failure.getMessage());
    } finally {
      deadline.cancel();
    }
  }

  private void copy(InputStream input, BufferedSink sink) throws IOException, Failure {
    session.budget.bodyBegins(start);
    session.progress.running();
    byte[] buffer = new byte[Content.BUFFER_BYTES];
    long position = start;
    for (boolean last = false; !last; ) {
      int wanted = (int) (end < 0 ? buffer.length : Math.min(buffer.length, end - position));
      int count = wanted == 0 ? 0 : read(input, buffer, wanted);
      if (count < 0 && end >= 0) throw content.changed();
      last = count < 0 || position + count == end;
      if (last) {
        boolean grew = end >= 0 && end == content.size() && read(input, new byte[1], 1) > 0;
        if (grew || content.wasModified()) throw content.changed();
        lastBytes.follow();
      }
      // OkHttp's own timeout does not end a write that is blocked on an HTTP/2 socket.
      deadline.restart();
      if (count > 0) sink.write(buffer, 0, count);
      if (last) sink.flush();
      deadline.cancel();
      position += Math.max(0, count);
      session.budget.reached(position);
      session.progress.advanced(position, last && end < 0 ? position : content.size());
    }
  }

  private InputStream open() throws Failure {
    try {
      return content.openAt(start);
    } catch (IOException | RuntimeException error) {
      throw Failure.ofSource(error);
    }
  }

  private static int read(InputStream input, byte[] buffer, int length) throws Failure {
    try {
      return input.read(buffer, 0, length);
    } catch (IOException | RuntimeException error) {
      throw Failure.ofSource(error);
    }
  }
}
