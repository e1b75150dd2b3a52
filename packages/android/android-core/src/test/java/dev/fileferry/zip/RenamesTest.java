package dev.fileferry.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class RenamesTest {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  @Test
  public void leavesTheFolderAsItWasWhicheverRenameFails() throws Exception {
    List<String> names = List.of("a", "new", "b", "last");
    for (String failing : names) {
      File from = folder.newFolder();
      File to = folder.newFolder();
      Map<File, File> moves = new LinkedHashMap<>();
      for (String name : names) {
        if (!name.equals(failing)) Files.write(new File(from, name).toPath(), new byte[1]);
        moves.put(new File(from, name), new File(to, name));
      }
      Map<String, String> before = Map.of("a", "old a", "b", "old b");
      for (String name : before.keySet())
        Files.write(new File(to, name).toPath(), before.get(name).getBytes(UTF_8));

      assertThrows(IOException.class, () -> Renames.all(moves, to));

      Map<String, String> after = new TreeMap<>();
      for (File file : to.listFiles())
        after.put(file.getName(), new String(Files.readAllBytes(file.toPath()), UTF_8));
      assertEquals(failing, before, after);
    }
  }
}
