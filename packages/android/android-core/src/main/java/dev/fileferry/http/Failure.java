package dev.fileferry.http;

import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.UnknownServiceException;
import java.security.cert.CertificateException;
import java.util.Date;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.Response;
import org.json.JSONObject;

/** Why a transfer, or one try of it, failed. */
public final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  /** Those of {@code DownloadError} and of {@code UploadError}. */
  public enum Code {
    INVALID_URL,
    INVALID_ARGUMENT,
    HTTP_STATUS,
    NETWORK,
    TIMEOUT,
    TLS,
    TOO_MANY_REDIRECTS,
    INSECURE_REDIRECT,
    BAD_RESPONSE,
    CHECKSUM_MISMATCH,
    TOO_LARGE,
    UNPACK_FAILED,
    DISK_FULL,
    WRITE_FAILED,
    READ_FAILED,
    UNCONFIRMED,
    DESTINATION_BUSY,
    NEWER_FORMAT,
    DAMAGED,
    UNSUPPORTED,
    CANCELLED
  }

  public final Code code;

  /** The server's status, or 0. */
  public final int status;

  /** How long the server asked to be left alone, or -1. */
  final long retryAfterMs;

  private boolean worthRetrying;
  private String body;

  public Failure(Code code, String message) {
    this(code, message, 0, -1);
  }

  private Failure(Code code, String message, int status, long retryAfterMs) {
    super(message);
    this.code = code;
    this.status = status;
    this.retryAfterMs = retryAfterMs;
    worthRetrying =
        switch (status) {
          case 408, 425, 429, 500, 502, 503, 504 -> true;
          default -> isOfConnection();
        };
  }

  public static Failure invalid(String message) {
    return new Failure(Code.INVALID_ARGUMENT, message);
  }

  public static Failure cancelled() {
    return new Failure(Code.CANCELLED, "The transfer was cancelled.");
  }

  public static Failure busy() {
    return new Failure(
        Code.DESTINATION_BUSY,
        "Another transfer is writing to this destination. Wait for it, or cancel it.");
  }

  public static Failure ofSource(Exception cause) {
    return new Failure(
        Code.READ_FAILED,
        "The source could not be read: " + BridgeException.from(cause).getMessage());
  }

  public static Failure ofStatus(Response response) {
    String message =
        response.request().url().host() + " answered with status " + response.code() + ".";
    return new Failure(Code.HTTP_STATUS, message, response.code(), retryAfterMs(response));
  }

  public static Failure ofPrematureSuccess(Response response) {
    String message =
        response.request().url().host()
            + " answered with status "
            + response.code()
            + " before the whole file was sent, and took no more of it. Check that the URL takes"
            + " uploads, and ask the server what it kept.";
    return new Failure(Code.UNCONFIRMED, message, response.code(), -1);
  }

  public static Failure ofNetwork(String host, IOException cause) {
    if (cause instanceof InterruptedIOException) return ofSilence(host);
    if (cause instanceof UnknownServiceException) {
      return new Failure(
          Code.INVALID_URL,
          "This app may not use plain http with "
              + host
              + ". Use https, or allow the host in the app's network security configuration.");
    }
    for (Throwable link = cause; link != null; link = link.getCause()) {
      if (link instanceof CertificateException || link instanceof SSLPeerUnverifiedException) {
        return new Failure(
            Code.TLS,
            "The certificate of "
                + host
                + " is not trusted ("
                + link.getMessage()
                + "). Add a private authority to the app's network security configuration.");
      }
    }
    return new Failure(Code.NETWORK, "The connection to " + host + " failed: " + cause);
  }

  public static Failure ofDisk(Exception cause) {
    BridgeException reason = BridgeException.from(cause);
    return reason.code.equals("DISK_FULL")
        ? new Failure(Code.DISK_FULL, "The disk is full. Free some space and try again.")
        : new Failure(Code.WRITE_FAILED, "A file could not be saved: " + reason.getMessage());
  }

  public static Failure ofSize(long maxBytes) {
    return new Failure(
        Code.TOO_LARGE,
        "The file is larger than " + maxBytes + " bytes. Raise maxBytes to accept it.");
  }

  static Failure ofSilence(String host) {
    return new Failure(Code.TIMEOUT, host + " stayed silent for too long. Try again later.");
  }

  /** Adds what the server said. */
  public Failure withBody(String text) {
    body = text;
    return this;
  }

  /** Overrules what the code and the status suggest. */
  public Failure retrying(boolean worthIt) {
    worthRetrying = worthIt;
    return this;
  }

  public boolean isWorthRetrying() {
    return worthRetrying;
  }

  /** Whether the connection failed, which may be the device's doing and not the server's. */
  public boolean isOfConnection() {
    return code == Code.NETWORK || code == Code.TIMEOUT;
  }

  public JSONObject toJson() {
    return Json.object(
        "code",
        code.name(),
        "message",
        getMessage(),
        "status",
        status == 0 ? null : status,
        "retryAfterMs",
        retryAfterMs < 0 ? null : retryAfterMs,
        "body",
        body);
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
