package com.facebook.react.bridge;

import android.content.Context;
import dev.fileferry.Bridge.EventSink;
import dev.fileferry.Bridge.Reply;
import dev.fileferry.device.Host;
import dev.fileferry.reactnative.FileferryPackage;
import dev.fileferry.reactnative.NativeFileferrySpec;
import java.lang.reflect.Proxy;

/** Gets the adapter from its package, and calls it through the generated spec. */
public final class ReactNativeHost implements Host {
  private final ReactApplicationContext context;
  private final EventSink events;
  private NativeFileferrySpec module;

  public ReactNativeHost(Context context, EventSink events) {
    this.context = new ReactApplicationContext(context);
    this.events = events;
    load();
  }

  @Override
  public void call(String method, String json, Reply reply) {
    Object promise =
        Proxy.newProxyInstance(
            Promise.class.getClassLoader(),
            new Class<?>[] {Promise.class},
            (proxy, called, args) -> {
              if (called.getName().equals("resolve")) reply.send((String) args[0]);
              return null;
            });
    module.call(method, json, (Promise) promise);
  }

  @Override
  public void reload() {
    destroy();
    load();
  }

  @Override
  public void destroy() {
    module.invalidate();
  }

  private void load() {
    FileferryPackage linked = new FileferryPackage();
    String name = linked.getReactModuleInfoProvider().getReactModuleInfos().get("Fileferry").name();
    module = (NativeFileferrySpec) linked.getModule(name, context);
    module.setEventEmitterCallback(
        new CxxCallbackImpl(
            args -> {
              ReadableMap event = (ReadableMap) args[1];
              if (args[0].equals("onEvent"))
                events.emit(event.getString("name"), event.getString("json"));
            }));
  }
}
