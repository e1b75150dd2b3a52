package dev.fileferry.capacitor;

import com.getcapacitor.JSObject;
import com.getcapacitor.Plugin;
import com.getcapacitor.PluginCall;
import com.getcapacitor.PluginMethod;
import com.getcapacitor.annotation.CapacitorPlugin;
import dev.fileferry.Bridge;

/**
 * Carries calls and events between Capacitor and the core. Each loaded page gets a core of its own.
 * All of it happens on Capacitor's plugin thread, so a call that a page made before it went is
 * never taken for one of the next page.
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

  /** Capacitor 7.3 and later call this when a page starts to load. */
  @Override
  public void removeAllListeners() {
    super.removeAllListeners();
    execute(this::closeCore);
  }

  @Override
  protected void handleOnDestroy() {
    execute(this::closeCore);
  }

  private Bridge core() {
    if (core == null) core = new Bridge(getContext().getApplicationContext(), this::emit);
    return core;
  }

  private void closeCore() {
    if (core != null) core.close();
    core = null;
  }

  private void emit(String name, String json) {
    execute(() -> notifyListeners("event", new JSObject().put("name", name).put("json", json)));
  }
}
