package dev.fileferry.device;

import static org.junit.Assert.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.Test;

/** The JDK's compiler in the shared {@link Jvm}: starting one takes longer than a compile does. */
public final class Javac {
  /** Takes an argument from each line of the connection, up to an empty one. */
  @Test
  public void compile() {
    Lines lines = (Lines) System.getProperties().get(Jvm.CONNECTION);
    String[] arguments =
        Stream.generate(lines).takeWhile(line -> !line.isEmpty()).toArray(String[]::new);
    StringWriter said = new StringWriter();
    PrintWriter output = new PrintWriter(said);
    int status = ToolProvider.findFirst("javac").orElseThrow().run(output, output, arguments);
    assertEquals(said.toString(), 0, status);
  }
}
