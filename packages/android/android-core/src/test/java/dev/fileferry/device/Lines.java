package dev.fileferry.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.Socket;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A connection as lines of text, behind JDK interfaces so that it can cross class loaders. */
final class Lines implements Supplier<String>, Consumer<String> {
  private final BufferedReader input;
  private final PrintStream output;

  Lines(Socket socket) throws IOException {
    input = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    output = new PrintStream(socket.getOutputStream(), true, UTF_8);
  }

  /** The next line, or null at the end. */
  @Override
  public String get() {
    try {
      return input.readLine();
    } catch (IOException reset) {
      return null;
    }
  }

  @Override
  public void accept(String line) {
    output.print(line + "\n");
  }
}
