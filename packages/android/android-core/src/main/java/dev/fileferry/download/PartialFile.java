package dev.fileferry.download;

import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Failure.Code;
import dev.fileferry.state.StateFile;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import okio.BufferedSource;
import okio.Okio;
import org.json.JSONException;
import org.json.JSONObject;

/**
 * The bytes fetched so far, and beside them the record that lets a later process continue. The
 * record never describes bytes of another file, and never counts bytes that a power cut could have
 * lost.
 */
final class PartialFile {
  static final int BUFFER_BYTES = 64 * 1024;
  private static final int FORMAT_VERSION = 1;
  private static final long CHECKPOINT_NANOS = 5_000_000_000L;
  private static final long CHECKPOINT_BYTES = 64L << 20;

  /** Checkpoints on the way run beside the download, so the disk and the network work at once. */
  private static final Executor CHECKPOINTS = Executors.newCachedThreadPool();

  final File data;

  /** Where the decoded form is put together, when there is one. */
  final File decoded;

  private final StateFile record;
  private final File nextRecord;
  private final String boot = bootId();
  private final RandomAccessFile output;
  private RemoteFile remote;
  private long length;
  private boolean joined;
  private long checkpointAt = System.nanoTime();
  private long sinceCheckpoint;

  /** The latest checkpoint on the way. It ends with what went wrong, or null. */
  private CompletableFuture<Failure> pending = CompletableFuture.completedFuture(null);

  /**
   * Opens what an earlier run left at {@code stem}, if anything. The caller holds its {@link
   * Claim}.
   */
  PartialFile(File stem) throws Failure {
    data = new File(stem + ".part");
    decoded = new File(stem + ".decoded");
    record = new StateFile(new File(stem + ".json"), FORMAT_VERSION);
    nextRecord = new File(stem + ".json.new");
    long trusted = readRecord();
    try {
      output = new RandomAccessFile(data, "rw");
      length = Math.min(output.length(), trusted);
      output.setLength(length);
      output.seek(length);
    } catch (IOException error) {
      throw Failure.ofDisk(error);
    }
  }

  /**
   * The file that the bytes belong to. Null before the first reply, and when the record was
   * damaged.
   */
  RemoteFile remote() {
    return remote;
  }

  long length() {
    return length;
  }

  /** Empties the file; the bytes that follow belong to {@code next}. */
  void startOver(RemoteFile next) throws Failure {
    awaitPending();
    try {
      output.setLength(0);
    } catch (IOException error) {
      throw Failure.ofDisk(error);
    }
    length = 0;
    joined = false;
    remote = next;
    note(state());
  }

  /** Notes that the bytes which follow come from another reply. */
  void join(boolean proven) throws Failure {
    joined = true;
    if (proven || !remote.hasValidator()) return;
    remote.dropValidator();
    checkpoint();
  }

  /** Whether it holds bytes of more than one reply. */
  boolean isJoined() {
    return joined;
  }

  void append(byte[] bytes, int offset, int count) throws Failure {
    try {
      output.write(bytes, offset, count);
    } catch (IOException error) {
      throw Failure.ofDisk(error);
    }
    length += count;
    sinceCheckpoint += count;
    boolean due =
        sinceCheckpoint > CHECKPOINT_BYTES || System.nanoTime() - checkpointAt > CHECKPOINT_NANOS;
    if (due && pending.isDone()) beginCheckpoint();
  }

  /** Forces the bytes to disk, and only then records that they are there. */
  void checkpoint() throws Failure {
    awaitPending();
    force();
    note(state());
  }

  /** Keeps the files only when asked to and a later call could continue from them. */
  void close(boolean keep, boolean hasChecksum) {
    boolean kept = keep && length > 0 && remote != null && (remote.hasValidator() || hasChecksum);
    pending.join();
    try (output) {
      if (kept) checkpoint();
      else record.delete();
    } catch (IOException | Failure ignored) {
      // The previous record still holds, and the download's own outcome is the one to report.
    }
    decoded.delete();
    nextRecord.delete();
    if (!kept) data.delete();
  }

  private void beginCheckpoint() throws Failure {
    awaitPending();
    JSONObject state = state();
    sinceCheckpoint = 0;
    checkpointAt = System.nanoTime();
    pending =
        CompletableFuture.supplyAsync(
            () -> {
              try {
                force();
                note(state);
                return null;
              } catch (Failure failure) {
                return failure;
              }
            },
            CHECKPOINTS);
  }

  /** A failed sync is reported only once by the system, so it stays the answer here. */
  private void awaitPending() throws Failure {
    Failure failure = pending.join();
    if (failure != null) throw failure;
  }

  private void force() throws Failure {
    try {
      output.getFD().sync();
    } catch (IOException error) {
      throw Failure.ofDisk(error);
    }
  }

  /** Null when there is nothing to record. */
  private JSONObject state() {
    return remote == null
        ? null
        : Json.object("remote", remote.toJson(), "synced", length, "boot", boot);
  }

  private void note(JSONObject state) throws Failure {
    try {
      if (state == null) record.delete();
      else record.write(state, nextRecord);
    } catch (IOException | BridgeException error) {
      throw Failure.ofDisk(error);
    }
  }

  /** Returns how many bytes of the data can be trusted. */
  private long readRecord() throws Failure {
    try {
      JSONObject json = record.read();
      if (json == null) return Long.MAX_VALUE;
      long synced = Math.max(0, json.getLong("synced"));
      remote = new RemoteFile(json.getJSONObject("remote"));
      // A killed process loses nothing that it wrote. Only a restart of the device can.
      return !boot.isEmpty() && boot.equals(json.optString("boot")) ? Long.MAX_VALUE : synced;
    } catch (IOException | JSONException | BridgeException unreadable) {
      if (unreadable instanceof BridgeException refused && refused.code.equals("NEWER_FORMAT")) {
        throw new Failure(Code.NEWER_FORMAT, refused.getMessage());
      }
      // With no remote, the bytes count as damaged and the download starts again.
      return Long.MAX_VALUE;
    }
  }

  private static String bootId() {
    try (BufferedSource source =
        Okio.buffer(Okio.source(new File("/proc/sys/kernel/random/boot_id")))) {
      return source.readUtf8().trim();
    } catch (IOException unreadable) {
      return "";
    }
  }
}
