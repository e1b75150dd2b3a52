package dev.fileferry.zip;

import dev.fileferry.BridgeException;

/** The failures of an archive, with the codes of {@code @fileferry/archive}. */
final class ZipErrors {
  private ZipErrors() {}

  static BridgeException corrupt(String problem) {
    return new BridgeException(
        "CORRUPT", "The archive is damaged or cut short: " + problem + ". Get a new copy.");
  }

  static BridgeException unsafe(String problem) {
    return new BridgeException("UNSAFE_PATH", problem);
  }

  /** A name in quotes, without characters that could disguise it or act on a terminal. */
  static String quoted(String name) {
    return '"' + name.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD") + '"';
  }
}
