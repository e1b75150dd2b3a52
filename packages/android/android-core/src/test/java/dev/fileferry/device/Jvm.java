package dev.fileferry.device;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import org.junit.runner.JUnitCore;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;

/**
 * The one JVM behind all vitest suites, since starting Robolectric costs seconds. It prints a
 * loopback port, and for each connection runs the JUnit class named on the first line. A {@link
 * Device} is such a class.
 */
public final class Jvm {
  /** Where code inside Robolectric's class loader finds the current connection. */
  static final String CONNECTION = "fileferry.connection";

  private Jvm() {}

  public static void main(String[] arguments) throws Exception {
    new Thread(Jvm::exitWithParent).start();
    try (ServerSocket server = new ServerSocket(0, 16, InetAddress.getByName("127.0.0.1"))) {
      System.out.println(server.getLocalPort());
      while (true) {
        try (Socket socket = server.accept()) {
          socket.setTcpNoDelay(true);
          run(new Lines(socket));
        } catch (IOException lost) {
          lost.printStackTrace();
        }
      }
    }
  }

  private static void run(Lines lines) throws ClassNotFoundException {
    Class<?> test = Class.forName(lines.get());
    System.getProperties().put(CONNECTION, lines);
    Result result = new JUnitCore().run(test);
    for (Failure failure : result.getFailures())
      lines.accept(failure.getTestHeader() + ": " + failure.getTrimmedTrace());
    int skipped = result.getIgnoreCount() + result.getAssumptionFailureCount();
    lines.accept(
        result.getRunCount()
            + " run, "
            + result.getFailureCount()
            + " failed, "
            + skipped
            + " skipped");
  }

  private static void exitWithParent() {
    try {
      System.in.readAllBytes();
    } catch (IOException ignored) {
      // A broken pipe means the same as its end.
    }
    System.exit(0);
  }
}
