package dev.fileferry.upload;

import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.http.Line;
import dev.fileferry.http.Lines;
import dev.fileferry.http.RedirectChain;
import dev.fileferry.http.RestartReason;
import dev.fileferry.http.Session;
import dev.fileferry.http.Work;
import java.io.IOException;
import okhttp3.MediaType;
import okhttp3.MultipartBody;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;
import org.json.JSONObject;

/** An upload in one request, raw or multipart. Each try sends it from the start. */
final class SingleUpload implements Work {
  private final Content content;
  private final UploadOptions options;
  private final Session session;
  private final Ledger ledger;

  /** Whether the server will take a second copy of the request for the first. */
  private final boolean repeatable;

  SingleUpload(Content content, UploadOptions options, Session session, Ledger ledger) {
    this.content = content;
    this.options = options;
    this.session = session;
    this.ledger = ledger;
    repeatable =
        options.method.equals("PUT") || session.options.headers.get("Idempotency-Key") != null;
  }

  @Override
  public String subject() {
    return null;
  }

  /** Returns the {@code UploadResult}. */
  @Override
  public JSONObject attempt(Line line) throws Failure {
    if (ledger.mayBeApplied()) throw unconfirmed("The app was ended.");
    content.describe();
    if (session.progress.bytes() > 0) session.progress.restarted(RestartReason.NO_RANGES);
    session.progress.continued(0, content.size());
    ContentBody body = new ContentBody(content, session, 0, content.size(), this::commit);
    try (Response response =
        body.sendIn(request(body), new RedirectChain(line, () -> ledger.note(false)))) {
      return conclude(response, body);
    } catch (Failure failure) {
      throw failure.isOfConnection() && ledger.mayBeApplied()
          ? unconfirmed(failure.getMessage())
          : failure;
    }
  }

  @Override
  public void rest() {}

  @Override
  public void close(Failure failure, Lines lines) {}

  private Request request(ContentBody body) {
    Request.Builder request = new Request.Builder().url(session.options.url);
    if (options.format.equals("raw")) {
      String given = session.options.headers.get("Content-Type");
      request.header("Content-Type", given == null ? content.type() : given);
      return request.method(options.method, body).build();
    }
    MultipartBody.Builder form = new MultipartBody.Builder().setType(MultipartBody.FORM);
    // The file comes last, as S3 and streaming parsers need.
    options.fields.forEach((name, value) -> form.addFormDataPart(quotable(name), value));
    form.addFormDataPart(
        quotable(options.field),
        quotable(content.name()),
        new OneShot(body, MediaType.get(content.type())));
    MultipartBody whole = form.build();
    return request.method(options.method, new OneShot(whole, whole.contentType())).build();
  }

  /**
   * Most parsers take a last backslash to escape the closing quote. It is encoded as OkHttp encodes
   * a quote: if it were doubled, those that cut a name at its last backslash would find none left.
   */
  private static String quotable(String name) {
    return name.endsWith("\\") ? name.substring(0, name.length() - 1) + "%5C" : name;
  }

  private void commit() throws Failure {
    if (!session.control.commit()) throw new Failure(Code.NETWORK, "The upload was interrupted.");
    ledger.note(!repeatable);
    session.progress.finishing();
  }

  private JSONObject conclude(Response response, ContentBody body) throws Failure {
    int status = response.code();
    Reply reply = new Reply(response, options.maxReplyBytes);
    // 303 is how a form says "received; the result is over there".
    if (response.isSuccessful() || status == 303) {
      if (!body.wasSent()) throw reply.toPrematureFailure();
      String location = response.header("Location");
      return reply.toResult(
          session.progress.bytes(),
          location == null ? null : response.request().url().resolve(location));
    }
    Failure failure = reply.toFailure();
    boolean wantsLength = content.size() < 0 && (status == 411 || status == 501);
    if (wantsLength) content.insistOnSize();
    boolean turnedAway =
        switch (status) {
          case 408, 425, 429 -> true;
          case 503 -> response.header("Retry-After") != null;
          default -> wantsLength;
        };
    if (turnedAway) ledger.note(false);
    throw failure.retrying(turnedAway || (failure.isWorthRetrying() && !ledger.mayBeApplied()));
  }

  private Failure unconfirmed(String why) {
    return new Failure(
        Code.UNCONFIRMED,
        "The whole file was sent to "
            + session.options.url.host()
            + ", but no answer came. "
            + why
            + " Ask the server whether it arrived. To have it sent again in such a case, use PUT,"
            + " tus or an Idempotency-Key header.");
  }

  /** Gives a body a type, and keeps OkHttp from sending it again by itself. */
  private static final class OneShot extends RequestBody {
    private final RequestBody body;
    private final MediaType type;

    OneShot(RequestBody body, MediaType type) {
      this.body = body;
      this.type = type;
    }

    @Override
    public MediaType contentType() {
      return type;
    }

    @Override
    public long contentLength() throws IOException {
      return body.contentLength();
    }

    @Override
    public boolean isOneShot() {
      return true;
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
      body.writeTo(sink);
    }
  }
}
