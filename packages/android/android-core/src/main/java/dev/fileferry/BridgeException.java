package dev.fileferry;

import android.content.ActivityNotFoundException;
import android.os.TransactionTooLargeException;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.json.JSONException;
import org.json.JSONObject;

/** A failure with a stable code, which reaches TypeScript as an {@code AndroidError}. */
public final class BridgeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** One of the codes listed in {@code src/errors.ts}. */
  public final String code;

  public BridgeException(String code, String message) {
    this(code, message, null);
  }

  public BridgeException(String code, String message, Throwable cause) {
    super(message, cause);
    this.code = code;
  }

  /** Gives whatever Android or another app's provider threw its code. */
  public static BridgeException from(Throwable failure) {
    if (failure instanceof BridgeException known) return known;
    if (failure.getCause() instanceof TransactionTooLargeException) {
      return new BridgeException(
          "INVALID_ARGUMENT",
          "Android carries under 1 MB between apps. Share long text as a file, or fewer files.",
          failure);
    }
    String code = codeOf(failure);
    boolean explainsItself = failure.getMessage() != null && !code.equals("INTERNAL");
    return new BridgeException(
        code, explainsItself ? failure.getMessage() : failure.toString(), failure);
  }

  /** The failure as it crosses the bridge. */
  public JSONObject toJson() {
    return Json.object("code", code, "message", getMessage());
  }

  private static String codeOf(Throwable failure) {
    if (failure instanceof IOException) {
      // Java reports errno only in the message, and calls every failed open "not found".
      if (mentions(failure, "ENOSPC", "No space left on device", "EDQUOT", "Disk quota exceeded"))
        return "DISK_FULL";
      if (mentions(failure, "EACCES", "EPERM", "EROFS", "Permission denied")) return "DENIED";
      return failure instanceof FileNotFoundException ? "NOT_FOUND" : "IO_FAILED";
    }
    if (failure instanceof SecurityException) return "DENIED";
    if (failure instanceof ActivityNotFoundException) return "NO_APP";
    if (failure instanceof UnsupportedOperationException) return "UNSUPPORTED";
    // Android's document providers report a missing document in a tree this way.
    if (failure instanceof IllegalArgumentException && mentions(failure, "FileNotFoundException"))
      return "NOT_FOUND";
    if (failure instanceof JSONException || failure instanceof IllegalArgumentException)
      return "INVALID_ARGUMENT";
    return "INTERNAL";
  }

  private static boolean mentions(Throwable failure, String... signs) {
    String message = String.valueOf(failure.getMessage());
    for (String sign : signs) {
      if (message.contains(sign)) return true;
    }
    return false;
  }
}
