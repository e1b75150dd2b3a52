package dev.fileferry.reactnative;

import com.facebook.proguard.annotations.DoNotStrip;
import com.facebook.react.modules.network.OkHttpClientProvider;
import java.util.function.Supplier;
import okhttp3.OkHttpClient;

/** The client that React Native's {@code fetch} would use. The core finds this class by name. */
@DoNotStrip
public final class ReactNativeClient implements Supplier<OkHttpClient> {
  @DoNotStrip
  public ReactNativeClient() {}

  /** Not the cached client, which misses a factory that was set after its first use. */
  @Override
  public OkHttpClient get() {
    return OkHttpClientProvider.createClient();
  }
}
