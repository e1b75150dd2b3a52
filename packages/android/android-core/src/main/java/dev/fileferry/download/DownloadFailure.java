package dev.fileferry.download;

import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.UnknownServiceException;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.json.JSONObject;

/** Why a download, or one try of it, failed. The codes are those of {@code DownloadError}. */
final class DownloadFailure extends Exception {
  private static final long serialVersionUID = 1;

  enum Code {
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
    DISK_FULL,
    WRITE_FAILED,
    DESTINATION_BUSY,
    NEWER_FORMAT,
    CANCELLED
  }

  final Code code;

  /** The server's status, or 0. */
  final int status;

  /** How long the server asked to be left alone, or -1. */
  final long retryAfterMs;

  DownloadFailure(Code code, String message) {
    this(code, message, 0, -1);
  }

  private DownloadFailure(Code code, String message, int status, long retryAfterMs) {
    super(message);
    this.code = code;
    this.status = status;
    this.retryAfterMs = retryAfterMs;
  }

  static DownloadFailure ofStatus(String host, int status, long retryAfterMs) {
    return new DownloadFailure(
        Code.HTTP_STATUS, host + " answered with status " + status + ".", status, retryAfterMs);
  }

  static DownloadFailure ofNetwork(String host, IOException cause) {
    if (cause instanceof InterruptedIOException) return ofSilence(host);
    if (cause instanceof UnknownServiceException) {
      return new DownloadFailure(
          Code.INVALID_URL,
          "This app may not use plain http with "
              + host
              + ". Use https, or allow the host in the"
              + " app's network security configuration.");
    }
    for (Throwable link = cause; link != null; link = link.getCause()) {
      if (link instanceof CertificateException || link instanceof SSLPeerUnverifiedException) {
        return new DownloadFailure(
            Code.TLS,
            "The certificate of "
                + host
                + " is not trusted ("
                + link.getMessage()
                + "). Add a private"
                + " authority to the app's network security configuration.");
      }
    }
    return new DownloadFailure(Code.NETWORK, "The connection to " + host + " failed: " + cause);
  }

  static DownloadFailure ofSilence(String host) {
    return new DownloadFailure(
        Code.TIMEOUT, host + " stayed silent for too long. Try again later.");
  }

  static DownloadFailure ofDisk(Exception cause) {
    BridgeException reason = BridgeException.from(cause);
    return reason.code.equals("DISK_FULL")
        ? new DownloadFailure(
            Code.DISK_FULL, "The disk is full. Free some space and download again.")
        : new DownloadFailure(
            Code.WRITE_FAILED, "The download could not be saved: " + reason.getMessage());
  }

  static DownloadFailure ofSize(long maxBytes) {
    return new DownloadFailure(
        Code.TOO_LARGE,
        "The file is larger than " + maxBytes + " bytes. Raise maxBytes to accept it.");
  }

  JSONObject toJson() {
    return Json.object(
        "code",
        code.name(),
        "message",
        getMessage(),
        "status",
        status == 0 ? null : status,
        "retryAfterMs",
        retryAfterMs < 0 ? null : retryAfterMs);
  }

  boolean isWorthRetrying() {
    return switch (status) {
      case 408, 425, 429, 500, 502, 503, 504 -> true;
      default -> code == Code.NETWORK || code == Code.TIMEOUT;
    };
  }

  /** Whether the bytes held so far are of no use to a later call. */
  boolean spoilsPartial() {
    return code == Code.CHECKSUM_MISMATCH || code == Code.TOO_LARGE || code == Code.BAD_RESPONSE;
  }
}
