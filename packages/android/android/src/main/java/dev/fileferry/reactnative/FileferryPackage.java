package dev.fileferry.reactnative;

import com.facebook.react.BaseReactPackage;
import com.facebook.react.bridge.NativeModule;
import com.facebook.react.bridge.ReactApplicationContext;
import com.facebook.react.module.model.ReactModuleInfo;
import com.facebook.react.module.model.ReactModuleInfoProvider;
import java.util.Collections;

/** What React Native's and Expo's autolinking look for. */
public final class FileferryPackage extends BaseReactPackage {
  @Override
  public NativeModule getModule(String name, ReactApplicationContext context) {
    return NativeFileferrySpec.NAME.equals(name) ? new FileferryModule(context) : null;
  }

  @Override
  public ReactModuleInfoProvider getReactModuleInfoProvider() {
    ReactModuleInfo info =
        new ReactModuleInfo(
            NativeFileferrySpec.NAME,
            FileferryModule.class.getName(),
            /* canOverrideExistingModule= */ false,
            /* needsEagerInit= */ false,
            /* isCxxModule= */ false,
            /* isTurboModule= */ true);
    return () -> Collections.singletonMap(NativeFileferrySpec.NAME, info);
  }
}
