package dev.fileferry.storage;

import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The bridge's SharedPreferences methods. They share one thread, so writes keep the order they were
 * made in.
 */
public final class Preferences {
  private final Methods methods;
  private final Map<String, PreferenceFile> files = new HashMap<>();

  private Preferences(Methods methods) {
    this.methods = methods;
  }

  /**
   * Adds {@code preferences.load} and {@code preferences.write}, which raise {@code
   * preferences.changed}.
   */
  public static void register(Methods methods) {
    Preferences preferences = new Preferences(methods);
    ExecutorService thread = Executors.newSingleThreadExecutor();
    methods.add("preferences.load", thread, call -> preferences.fileOf(call).load());
    methods.add("preferences.write", thread, call -> preferences.fileOf(call).write(call.args));
    methods.onClose(
        () -> {
          thread.execute(() -> preferences.files.values().forEach(PreferenceFile::close));
          thread.shutdown();
        });
  }

  private PreferenceFile fileOf(Call call) {
    // The name that PreferenceManager.getDefaultSharedPreferences uses.
    String defaultName = methods.context.getPackageName() + "_preferences";
    String name = call.optionalText("name") == null ? defaultName : call.text("name");
    if (!name.matches("[^/\\x00]+")) {
      throw new BridgeException(
          "INVALID_ARGUMENT", "Preferences take a name such as \"settings\", not a path.");
    }
    Runnable announce =
        () ->
            methods.emit(
                "preferences.changed",
                Json.object("name", name, "isDefault", name.equals(defaultName)));
    return files.computeIfAbsent(
        name, unopened -> new PreferenceFile(methods.context, name, announce));
  }
}
