package dev.fileferry.content;

import android.content.Context;
import android.util.Base64;
import dev.fileferry.Call;
import dev.fileferry.files.Destination;
import dev.fileferry.files.Place;
import dev.fileferry.files.Scratch;
import dev.fileferry.files.Transfer;
import java.io.ByteArrayInputStream;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.json.JSONObject;

/**
 * Takes pieces of {@code text} or of base64 {@code data}. The target is not touched until the piece
 * marked {@code last} is here, so JavaScript that fails or reloads half way harms nothing.
 */
final class Writing implements ContentMethods.Session {
  private final Context context;
  private final Place to;
  private final String encoding;
  private final boolean appends;
  private Charset charset;

  /** Null when the whole content is replaced. */
  private final Patch patch;

  /** Beside a path that is replaced, so that the pieces are written only once. */
  private Destination draft;

  private Scratch spool;
  private OutputStream output;
  private long bytes;
  private boolean isDone;

  Writing(Context context, Call call) throws IOException {
    this.context = context;
    to = Place.of(context, call, "to");
    encoding = call.optionalText("encoding");
    charset = Text.charset(encoding);
    appends = call.args.optBoolean("append");
    if (appends) patch = new Patch(context, to, null);
    else patch = call.args.has("start") ? new Patch(context, to, call.args.optLong("start")) : null;
  }

  @Override
  public JSONObject step(Call call) throws IOException {
    String text = call.optionalText("text");
    if (text != null && appends && output == null) charset = charsetOfTarget();
    byte[] piece =
        text != null
            ? Text.encode(text, charset)
            : Base64.decode(call.text("data"), Base64.DEFAULT);
    bytes += piece.length;
    boolean isLast = call.args.optBoolean("last");
    if (isLast && output == null) return done(put(new ByteArrayInputStream(piece)));
    if (output == null) open();
    output.write(piece);
    if (!isLast) return new JSONObject();
    output.flush();
    output.close();
    if (draft != null) return done(draft.publish());
    try (InputStream whole = new FileInputStream(spool.file)) {
      return done(put(whole));
    }
  }

  @Override
  public boolean isDone() {
    return isDone;
  }

  @Override
  public void close() throws IOException {
    try {
      if (output != null) output.close();
    } finally {
      if (draft != null && !isDone) draft.discard();
      if (spool != null) spool.close();
    }
  }

  /** The one that a read would use: a file in two encodings can be read in neither. */
  private Charset charsetOfTarget() {
    try (InputStream existing = to.open()) {
      byte[] head = new byte[Text.HEAD_BYTES];
      int length = 0;
      for (int read = 0; read >= 0 && length < head.length; length += Math.max(0, read))
        read = existing.read(head, length, head.length - length);
      return Text.detect(Arrays.copyOf(head, length), encoding).charset;
    } catch (IOException | RuntimeException missingOrWriteOnly) {
      return charset;
    }
  }

  private void open() throws IOException {
    if (to.file() != null && patch == null) {
      draft = to.destination();
      output = draft.open();
    } else {
      spool = Scratch.inCache(context);
      output = new FileOutputStream(spool.file);
    }
  }

  /** Not to be cancelled: stopping half way would leave a document cut short. */
  private String put(InputStream content) throws IOException {
    if (patch != null) return patch.apply(content);
    return Transfer.run(content, to.destination(), moved -> {}).location;
  }

  private JSONObject done(String location) {
    isDone = true;
    return new Transfer(location, bytes).toJson();
  }
}
