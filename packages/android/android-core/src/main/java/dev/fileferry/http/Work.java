package dev.fileferry.http;

import org.json.JSONObject;

/**
 * A download or an upload, done in tries. Between them it has no thread, and no two calls overlap.
 */
public interface Work {
  /** What no two transfers may work on at once; null when there is no such thing. */
  String subject();

  /** Goes on from where the last try stopped, and returns the result. */
  JSONObject attempt(Line line) throws Failure;

  /** The next try may be a long way off, or in another process. */
  void rest() throws Failure;

  /** Tidies up for good. {@code failure} is null after a success. */
  void close(Failure failure, Lines lines);
}
