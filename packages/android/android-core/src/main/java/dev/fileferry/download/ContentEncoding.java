package dev.fileferry.download;

import android.text.TextUtils;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import okhttp3.Response;

/** Undoes a Content-Encoding that a server applied although it was asked not to. */
public final class ContentEncoding {
  private static final String GZIP_NAME = "(?is).*\\.(gz|tgz|gzip|svgz)";
  private static final String GZIP_TYPE =
      "(?is)\\s*application/(x-)?(gzip|gunzip|tgz|compressed-tar)\\s*(;.*)?";
  private static final int MAX_LAYERS = 5;

  private ContentEncoding() {}

  /**
   * The reply's encodings in the order applied, joined by commas. Words that name none are dropped.
   */
  public static String of(Response response) {
    List<String> layers = new ArrayList<>();
    for (String word : TextUtils.join(",", response.headers("Content-Encoding")).split(",")) {
      String layer = word.trim().toLowerCase(Locale.ROOT).replaceFirst("^x-", "");
      if (layer.matches("gzip|deflate|br|zstd|compress")) layers.add(layer);
    }
    return TextUtils.join(",", layers);
  }

  /**
   * Servers often label a .tar.gz as encoded; decoding that would save something else than was
   * published.
   */
  static boolean shouldDecode(RemoteFile file, Boolean choice) {
    if (file.encoding.isEmpty()) return false;
    if (choice != null) return choice;
    return !(file.encoding.equals("gzip")
        && (file.name.matches(GZIP_NAME) || file.contentType.matches(GZIP_TYPE)));
  }

  /** {@code encoding} is what {@link #of} gave, and not empty. */
  public static InputStream decode(InputStream encoded, String encoding) throws IOException {
    String[] layers = encoding.split(",");
    if (layers.length > MAX_LAYERS)
      throw new IOException("it has more than " + MAX_LAYERS + " layers");
    InputStream stream = encoded;
    for (int index = layers.length - 1; index >= 0; index--) {
      stream =
          switch (layers[index]) {
            case "gzip" -> new GZIPInputStream(stream, PartialFile.BUFFER_BYTES);
            case "deflate" -> inflate(new BufferedInputStream(stream));
            default -> throw new IOException("Android has no decoder for " + layers[index]);
          };
    }
    return stream;
  }

  /** "deflate" means zlib, but some servers leave the zlib header out. */
  private static InputStream inflate(BufferedInputStream stream) throws IOException {
    stream.mark(2);
    int header = stream.read() << 8 | stream.read();
    stream.reset();
    boolean zlib = (header & 0x0f00) == 0x0800 && header % 31 == 0;
    return new InflaterInputStream(stream, new Inflater(!zlib), PartialFile.BUFFER_BYTES) {
      @Override
      public void close() throws IOException {
        inf.end();
        super.close();
      }
    };
  }
}
