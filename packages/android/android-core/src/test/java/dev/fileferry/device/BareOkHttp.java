package dev.fileferry.device;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.Okio;

/** What the benchmarks measure transfers against: OkHttp as its own recipes use it. */
final class BareOkHttp {
  private static final OkHttpClient CLIENT = new OkHttpClient();

  private BareOkHttp() {}

  static void download(String url, String to) throws IOException {
    try (Response response = CLIENT.newCall(new Request.Builder().url(url).build()).execute();
        FileOutputStream output = new FileOutputStream(to)) {
      if (!response.isSuccessful()) throw new IOException(response.toString());
      response.body().source().readAll(Okio.sink(output));
      output.getFD().sync();
    }
  }

  static void upload(String from, String url) throws IOException {
    Request request =
        new Request.Builder().url(url).put(RequestBody.create(new File(from), null)).build();
    try (Response response = CLIENT.newCall(request).execute()) {
      if (!response.isSuccessful()) throw new IOException(response.toString());
    }
  }
}
