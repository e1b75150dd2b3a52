package dev.fileferry.demo;

import android.util.Base64;
import android.webkit.JavascriptInterface;
import android.webkit.WebView;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.json.JSONArray;

/**
 * Lets the self-check be a server on this device's loopback address, so that the downloader meets
 * its scripted cases on real sockets. Nothing listens at any other time.
 */
public final class LoopbackSockets {
  private final Map<Integer, Closeable> open = new ConcurrentHashMap<>();
  private final AtomicInteger lastId = new AtomicInteger();
  private final WebView webView;

  LoopbackSockets(WebView webView) {
    this.webView = webView;
    webView.addJavascriptInterface(this, "LoopbackSockets");
  }

  /** Starts a server. The page hears of its port, and then of what each connection sends. */
  @JavascriptInterface
  public void listen(int server) throws IOException {
    ServerSocket listening = new ServerSocket(0, 16, InetAddress.getByName("127.0.0.1"));
    open.put(lastId.incrementAndGet(), listening);
    tell(server, 0, String.valueOf(listening.getLocalPort()));
    new Thread(() -> quietly(() -> accept(server, listening))).start();
  }

  /** Sends bytes, or with none ends the sending. */
  @JavascriptInterface
  public void write(int connection, String base64) {
    if (open.get(connection) instanceof Connection to) to.write(Base64.decode(base64, 0));
  }

  /** Stops every server and connection. */
  @JavascriptInterface
  public void closeAll() {
    for (Integer id : open.keySet()) {
      Closeable each = open.remove(id);
      if (each != null) quietly(each::close);
    }
  }

  private void accept(int server, ServerSocket listening) throws IOException {
    while (true) {
      Socket socket = listening.accept();
      socket.setTcpNoDelay(true);
      int id = lastId.incrementAndGet();
      open.put(id, new Connection(socket));
      new Thread(() -> quietly(() -> read(server, id, socket.getInputStream()))).start();
    }
  }

  private void read(int server, int connection, InputStream input) throws IOException {
    byte[] buffer = new byte[8192];
    for (int length; (length = input.read(buffer)) > 0; ) {
      tell(server, connection, new String(buffer, 0, length, StandardCharsets.ISO_8859_1));
    }
  }

  private void tell(int server, int connection, String text) {
    JSONArray detail = new JSONArray().put(server).put(connection).put(text);
    String script = "dispatchEvent(new CustomEvent('loopback',{detail:" + detail + "}))";
    webView.post(() -> webView.evaluateJavascript(script, null));
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void quietly(Work work) {
    try {
      work.run();
    } catch (IOException closed) {
      // The cases hang up on purpose, from both ends.
    }
  }

  /** It has a thread for writing, as a client that has stopped reading must not stall the page. */
  private static final class Connection implements Closeable {
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private final Socket socket;

    Connection(Socket socket) {
      this.socket = socket;
    }

    void write(byte[] bytes) {
      Work send = bytes.length == 0 ? socket::shutdownOutput : () -> socket.getOutputStream().write(bytes);
      writer.execute(() -> quietly(send));
    }

    @Override
    public void close() throws IOException {
      writer.shutdownNow();
      socket.close();
    }
  }
}
