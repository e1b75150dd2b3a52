package dev.fileferry.reactnative;

import com.facebook.react.bridge.Arguments;
import com.facebook.react.bridge.Promise;
import com.facebook.react.bridge.ReactApplicationContext;
import com.facebook.react.bridge.WritableMap;
import dev.fileferry.Bridge;

/**
 * Carries calls and events between React Native and the core. A JavaScript reload makes a new one.
 */
public final class FileferryModule extends NativeFileferrySpec {
  private final Bridge core;

  FileferryModule(ReactApplicationContext context) {
    super(context);
    core = new Bridge(context.getApplicationContext(), this::emit);
  }

  @Override
  public void call(String method, String json, Promise promise) {
    core.call(method, json, promise::resolve);
  }

  @Override
  public void invalidate() {
    core.close();
    super.invalidate();
  }

  private void emit(String name, String json) {
    // Unset until JavaScript has loaded the module, and until then nobody can be listening.
    if (mEventEmitterCallback == null) return;
    WritableMap event = Arguments.createMap();
    event.putString("name", name);
    event.putString("json", json);
    emitOnEvent(event);
  }
}
