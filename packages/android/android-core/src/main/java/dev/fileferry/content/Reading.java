package dev.fileferry.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import android.util.Base64;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.files.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.json.JSONObject;

/** Gives a source, or a range of it, as pieces of {@code text} or of base64 {@code data}. */
final class Reading implements ContentMethods.Session {
  /** A multiple of three, so that the pieces of base64 can be joined. */
  private static final int PIECE_BYTES = 384 * 1024;

  private static final int PIECE_CHARS = 256 * 1024;

  private final Place source;
  private final InputStream stream;
  private final Range range;
  private final Long size;
  private Reader reader;
  private Charset charset;
  private boolean isStarted;
  private boolean isDone;

  Reading(Context context, Call call) throws IOException {
    source = Place.of(context, call, "source");
    long start = call.args.optLong("start");
    long end = call.args.optLong("end", Long.MAX_VALUE);
    long maxBytes = call.args.optLong("maxBytes", Long.MAX_VALUE);
    Long whole = source.describe().size;
    size = whole == null ? null : Math.max(0, Math.min(whole, end) - start);
    if (size != null && size > maxBytes) throw Range.tooLarge(size.toString(), maxBytes);
    InputStream seekable = start > 0 ? source.openSeekable() : null;
    stream = seekable != null ? seekable : source.open();
    range = new Range(stream, seekable != null, end, maxBytes);
  }

  @Override
  public JSONObject step(Call call) throws IOException {
    call.onCancel(stream);
    try {
      if (!isStarted) start(call);
      JSONObject piece = reader != null ? nextText() : nextBytes();
      isStarted = true;
      // A cancelled pipe can end as if it were complete.
      call.throwIfCancelled();
      return piece;
    } catch (CharacterCodingException invalid) {
      throw new BridgeException(
          "WRONG_ENCODING",
          source
              + " is not "
              + charset
              + " text. Pass its encoding, such as \"windows-1252\", or use readBytes.",
          invalid);
    } catch (IOException failure) {
      call.throwIfCancelled();
      throw failure;
    }
  }

  @Override
  public boolean isDone() {
    return isDone;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  private void start(Call call) throws IOException {
    long start = call.args.optLong("start");
    if (!call.args.optBoolean("asText")) {
      range.moveTo(start, call);
      return;
    }
    Text text = Text.detect(range.peek(Text.HEAD_BYTES), call.optionalText("encoding"));
    charset = text.charset;
    range.moveTo(Math.max(start, text.markBytes), call);
    if (charset.equals(UTF_8) && (start > 0 || call.args.has("end"))) range.alignToCharacters(call);
    reader = new InputStreamReader(range, charset.newDecoder());
  }

  private JSONObject nextBytes() throws IOException {
    // A little over the stated size, so that a small file is seen to end in its first piece.
    long expected = size == null || isStarted ? PIECE_BYTES : Math.min(size, PIECE_BYTES);
    byte[] piece = new byte[(int) Math.min(expected / 3 * 3 + 3, PIECE_BYTES)];
    int length = Range.fill(range, piece);
    isDone = length < piece.length;
    return Json.object(
        "data", Base64.encodeToString(piece, 0, length, Base64.NO_WRAP), "size", size);
  }

  private JSONObject nextText() throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[8192];
    // Half of a surrogate pair would not survive the bridge.
    while (!isDone
        && (text.length() < PIECE_CHARS
            || Character.isHighSurrogate(text.charAt(text.length() - 1)))) {
      int count = reader.read(buffer, 0, text.length() < PIECE_CHARS ? buffer.length : 1);
      isDone = count < 0;
      if (!isDone) text.append(buffer, 0, count);
    }
    return Json.object("text", text.toString());
  }
}
