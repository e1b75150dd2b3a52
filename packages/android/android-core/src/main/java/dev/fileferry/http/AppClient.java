package dev.fileferry.http;

import dev.fileferry.http.Failure.Code;
import java.util.function.Supplier;
import okhttp3.OkHttpClient;

/** The OkHttp client that the app has configured, for transfers with {@code appClient: true}. */
public final class AppClient {
  private static volatile Supplier<?> supplier;

  private AppClient() {}

  /**
   * Call this in {@code Application.onCreate}: a background transfer may start with no activity and
   * no JavaScript. {@code client} is asked before each try, off the main thread.
   */
  public static void set(Supplier<OkHttpClient> client) {
    supplier = client;
  }

  static OkHttpClient get() throws Failure {
    Supplier<?> chosen = supplier;
    return (OkHttpClient) (chosen == null ? ofReactNative() : chosen).get();
  }

  /** Found by name, as no module is loaded in a process that Android starts for a job. */
  private static Supplier<?> ofReactNative() throws Failure {
    try {
      return (Supplier<?>)
          Class.forName("dev.fileferry.reactnative.ReactNativeClient")
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException otherHost) {
      // Going on with a plain client would skip the app's pinning without a word.
      throw new Failure(
          Code.UNSUPPORTED,
          "appClient needs a client: call dev.fileferry.http.AppClient.set in the app's"
              + " Application.onCreate.");
    }
  }
}
