package dev.fileferry.http;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import okhttp3.ConnectionPool;

/**
 * A small pool of connections, and the sockets under them. Only closing those frees a thread that
 * is blocked in writing to HTTP/2.
 */
final class Sockets {
  final ConnectionPool pool = new ConnectionPool(2, 30, TimeUnit.SECONDS);

  /** When a request last ended, by {@link System#nanoTime}. */
  long usedAt;

  private final List<Socket> open = new ArrayList<>();

  /** Makes its sockets with {@code factory}, and counts them among these. */
  SocketFactory watching(SocketFactory factory) {
    return new SocketFactory() {
      @Override
      public Socket createSocket() throws IOException {
        return add(factory.createSocket());
      }

      @Override
      public Socket createSocket(String host, int port) throws IOException {
        return add(factory.createSocket(host, port));
      }

      @Override
      public Socket createSocket(String host, int port, InetAddress local, int localPort)
          throws IOException {
        return add(factory.createSocket(host, port, local, localPort));
      }

      @Override
      public Socket createSocket(InetAddress host, int port) throws IOException {
        return add(factory.createSocket(host, port));
      }

      @Override
      public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort)
          throws IOException {
        return add(factory.createSocket(host, port, local, localPort));
      }
    };
  }

  /** Never blocks. The pool sees for itself that its connections are closed. */
  synchronized void closeAll() {
    for (Socket socket : open) {
      try {
        socket.close();
      } catch (IOException ignored) {
        // It is of no more use either way.
      }
    }
    open.clear();
  }

  private synchronized Socket add(Socket socket) {
    open.removeIf(Socket::isClosed);
    open.add(socket);
    return socket;
  }
}
