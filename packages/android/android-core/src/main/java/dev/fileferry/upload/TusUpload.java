package dev.fileferry.upload;

import android.content.Context;
import dev.fileferry.http.Deadline;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.Line;
import dev.fileferry.http.Lines;
import dev.fileferry.http.RedirectChain;
import dev.fileferry.http.RestartReason;
import dev.fileferry.http.Session;
import dev.fileferry.http.Work;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.ByteString;
import org.json.JSONArray;
import org.json.JSONObject;

/** An upload by tus 1.0: the server says how much it holds, so any request may be repeated. */
final class TusUpload implements Work {
  private static final long FAREWELL_MS = 3000;

  private final Content content;
  private final UploadOptions options;
  private final Session session;
  private final Ledger ledger;
  private final String subject;
  private final TusRecord record;
  private boolean loaded;

  /** The server's latest answer. */
  private Reply reply;

  TusUpload(
      Context context, Content content, UploadOptions options, Session session, Ledger ledger) {
    this.ledger = ledger;
    this.content = content;
    this.options = options;
    this.session = session;
    subject =
        new JSONArray(
                Arrays.asList(
                    content.identity,
                    session.options.url.toString(),
                    options.name,
                    new TreeMap<>(options.fields).toString()))
            .toString();
    record = new TusRecord(context, subject);
  }

  @Override
  public String subject() {
    return subject;
  }

  /** Returns the {@code UploadResult}. */
  @Override
  public JSONObject attempt(Line line) throws Failure {
    content.describe();
    load();
    RedirectChain chain = new RedirectChain(line);
    if (record.url != null && !record.stamp.equals(content.stamp()))
      startOver(RestartReason.CHANGED);
    long offset = record.url == null ? 0 : askOffset(chain);
    if (record.url == null) create(chain);
    session.progress.continued(offset, content.size());
    while (offset < content.size()) offset = sendFrom(offset, chain);
    return reply.toResult(offset, record.url);
  }

  @Override
  public void rest() {}

  @Override
  public void close(Failure failure, Lines lines) {
    if (failure != null && !session.control.discardsPartial()) return;
    try {
      load();
    } catch (Failure newer) {
      return;
    }
    if (failure != null && record.url != null) terminate(lines);
    record.forget();
  }

  private void load() throws Failure {
    if (!loaded && !record.load()) session.progress.restarted(RestartReason.DAMAGED);
    loaded = true;
  }

  private void startOver(RestartReason reason) {
    record.forget();
    session.budget.fileChanged();
    session.progress.restarted(reason);
  }

  private void create(RedirectChain chain) throws Failure {
    Request request =
        request(session.options.url)
            .header("Upload-Length", Long.toString(content.size()))
            .header("Upload-Metadata", metadata())
            .post(RequestBody.create(new byte[0]))
            .build();
    try (Response response = chain.follow(request)) {
      requireSuccess(response);
      String location = response.header("Location");
      if (location == null) throw notTus("no Location for the upload");
      record.save(chain.resolve(response.request().url(), location), content.stamp());
    }
  }

  /** Forgets the upload if the server has. */
  private long askOffset(RedirectChain chain) throws Failure {
    try (Response response = chain.follow(request(record.url).head().build())) {
      int status = response.code();
      if (status == 403 || status == 404 || status == 410) {
        // Some servers move an upload away as soon as it is whole.
        if (ledger.mayBeApplied()) {
          record.forget();
          throw new Failure(
              Code.UNCONFIRMED,
              "The whole file was sent to "
                  + session.options.url.host()
                  + ", which no longer knows the upload. Ask it whether the file arrived.");
        }
        startOver(RestartReason.UNPROVEN);
        return 0;
      }
      requireSuccess(response);
      ledger.note(false);
      String size = Long.toString(content.size());
      if (response.header("Upload-Length", size).equals(size)) return offsetIn(response);
      startOver(RestartReason.CHANGED);
      return 0;
    }
  }

  private long sendFrom(long offset, RedirectChain chain) throws Failure {
    long end = offset + Math.min(options.chunkBytes, content.size() - offset);
    ContentBody body =
        new ContentBody(content, session, offset, end, () -> ledger.note(end == content.size()));
    Request request =
        request(record.url)
            .header("Upload-Offset", Long.toString(offset))
            .header("Content-Type", "application/offset+octet-stream")
            .patch(body)
            .build();
    try (Response response = body.sendIn(request, chain)) {
      if (response.code() / 100 == 4) ledger.note(false);
      requireSuccess(response);
      long reached = offsetIn(response);
      if (reached <= offset || reached > end || (reached == end && !body.wasSent()))
        throw notTus("an Upload-Offset outside what was sent");
      return reached;
    }
  }

  /** Asks the server to drop what it holds. If it does not hear, the upload expires there. */
  private void terminate(Lines lines) {
    Session farewell = new Session(session.options, state -> {});
    Deadline deadline = new Deadline(farewell.control, FAREWELL_MS);
    deadline.restart();
    try (Line line = lines.borrow(farewell)) {
      new RedirectChain(line).follow(request(record.url).delete().build()).close();
    } catch (Failure unheard) {
      // The cancellation is the outcome to report.
    } finally {
      deadline.cancel();
    }
  }

  private void requireSuccess(Response response) throws Failure {
    reply = new Reply(response, options.maxReplyBytes);
    if (response.isSuccessful()) return;
    Failure failure = reply.toFailure();
    // The server is busy with the try that was cut, has another offset, or has lost the upload.
    boolean outOfStep =
        switch (response.code()) {
          case 404, 409, 410, 423 -> record.url != null;
          default -> false;
        };
    throw failure.retrying(outOfStep || failure.isWorthRetrying());
  }

  private long offsetIn(Response response) throws Failure {
    String offset = response.header("Upload-Offset", "");
    if (offset.matches("\\d{1,18}") && Long.parseLong(offset) <= content.size())
      return Long.parseLong(offset);
    throw notTus("no usable Upload-Offset");
  }

  private String metadata() {
    Map<String, String> pairs = new LinkedHashMap<>();
    pairs.put("filename", content.name());
    pairs.put("filetype", content.type());
    pairs.putAll(options.fields);
    StringJoiner header = new StringJoiner(",");
    pairs.forEach(
        (key, value) -> header.add((key + " " + ByteString.encodeUtf8(value).base64()).trim()));
    return header.toString();
  }

  private Failure notTus(String what) {
    return new Failure(
        Code.BAD_RESPONSE,
        session.options.url.host() + " sent " + what + ". Check that the URL is a tus endpoint.");
  }

  private static Request.Builder request(HttpUrl url) {
    return new Request.Builder().url(url).header("Tus-Resumable", "1.0.0");
  }
}
