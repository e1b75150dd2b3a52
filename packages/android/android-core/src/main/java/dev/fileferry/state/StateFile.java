package dev.fileferry.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import android.content.Context;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.FileDestination;
import dev.fileferry.files.Transfer;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import org.json.JSONException;
import org.json.JSONObject;

/** A small JSON object on disk, with a format version, that is replaced whole or not at all. */
public final class StateFile {
  private final File file;
  private final int version;

  public StateFile(File file, int version) {
    this.file = file;
    this.version = version;
  }

  /**
   * Where the core keeps its state: outside backups, since grants do not move to another device.
   */
  public static File folder(Context context) {
    return new File(context.getNoBackupFilesDir(), "fileferry");
  }

  /**
   * The object, or null when there is no file. A damaged or newer file is refused and left as it
   * is.
   */
  public JSONObject read() throws IOException {
    if (!file.exists()) return null;
    try (RandomAccessFile input = new RandomAccessFile(file, "r")) {
      byte[] bytes = new byte[(int) input.length()];
      input.readFully(bytes);
      JSONObject state = new JSONObject(new String(bytes, UTF_8));
      int found = state.getInt("version");
      if (found <= version) return state;
      throw new BridgeException(
          "NEWER_FORMAT",
          file
              + " has format "
              + found
              + ", and this build reads "
              + version
              + ". Update the app.");
    } catch (JSONException damaged) {
      throw new BridgeException(
          "DAMAGED", file + " is damaged. Delete it to go on without it.", damaged);
    }
  }

  /** Adds the version to {@code state} and saves it durably. */
  public void write(JSONObject state) throws IOException {
    write(state, new FileDestination(file));
  }

  /** The same for a file's sole writer, by way of a temporary file that it names. */
  public void write(JSONObject state, File temporary) throws IOException {
    write(state, new FileDestination(file, temporary));
  }

  private void write(JSONObject state, FileDestination destination) throws IOException {
    byte[] bytes = Json.put(state, "version", version).toString().getBytes(UTF_8);
    Transfer.run(new ByteArrayInputStream(bytes), destination, moved -> {});
  }

  public void delete() throws IOException {
    if (!file.delete() && file.exists()) throw new IOException("Could not delete " + file + ".");
  }
}
