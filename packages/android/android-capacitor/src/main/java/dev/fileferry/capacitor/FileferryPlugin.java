package dev.fileferry.capacitor;

import com.getcapacitor.JSObject;
import com.getcapacitor.Plugin;
import com.getcapacitor.PluginCall;
import com.getcapacitor.PluginMethod;
import com.getcapacitor.annotation.CapacitorPlugin;
import dev.fileferry.Bridge;

/**
 * Carries calls and events between Capacitor and the core. Each loaded page gets a core of its own.
 */
@CapacitorPlugin(name = "Fileferry")
public final class FileferryPlugin extends Plugin {
  private Bridge core;

  /** Arguments and results stay JSON text, because Capacitor's number getters lose 64-bit sizes. */
  @PluginMethod
  public void call(PluginCall call) {
    core()
        .call(
            call.getString("method", ""),
            call.getString("json", "{}"),
            json -> execute(() -> call.resolve(new JSObject().put("json", json))));
  }

  /**
   * Capacitor calls this when a page starts to load: the last page's locks and transactions must
   * go.
   */
  @Override
  public void removeAllListeners() {
    super.removeAllListeners();
    closeCore();
  }

  @Override
  protected void handleOnDestroy() {
    closeCore();
  }

  private synchronized Bridge core() {
    if (core == null) core = new Bridge(getContext().getApplicationContext(), this::emit);
    return core;
  }

  private synchronized void closeCore() {
    if (core != null) core.close();
    core = null;
  }

  /** Runs on the plugin thread, as replies do: it owns the listener list, and the order is kept. */
  private void emit(String name, String json) {
    execute(() -> notifyListeners("event", new JSObject().put("name", name).put("json", json)));
  }
}
