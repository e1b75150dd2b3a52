package dev.fileferry.files;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import dev.fileferry.BridgeException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.Random;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TransferTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void takesShortReadsForWhatTheyAre() throws Exception {
    Random random = new Random(1);
    byte[] content = new byte[100_000];
    random.nextBytes(content);
    InputStream trickle =
        new ByteArrayInputStream(content) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, Math.min(length, random.nextInt(200)));
          }
        };
    File file = new File(folder.getRoot(), "a");
    assertEquals(
        content.length, Transfer.run(trickle, new FileDestination(file), bytes -> {}).bytes);
    assertArrayEquals(content, Files.readAllBytes(file.toPath()));
  }

  @Test
  public void aFailureHalfWayKeepsTheOldFileAndNamesItsCause() throws Exception {
    File file = Files.writeString(folder.newFile("a").toPath(), "old").toFile();
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("write failed: ENOSPC (No space left on device)");
          }
        };
    InputStream input = new SequenceInputStream(new ByteArrayInputStream(new byte[1000]), failing);
    IOException failure =
        assertThrows(
            IOException.class, () -> Transfer.run(input, new FileDestination(file), bytes -> {}));
    assertEquals("DISK_FULL", BridgeException.from(failure).code);
    assertEquals("old", Files.readString(file.toPath()));
    assertArrayEquals(new String[] {"a"}, folder.getRoot().list());
  }
}
