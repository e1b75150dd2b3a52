import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** {@code PlatformJar ANDROID_ALL OUT}: the classes that R8 may take to be on every device. */
final class PlatformJar {
  private PlatformJar() {}

  public static void main(String[] args) throws IOException {
    try (ZipFile android = new ZipFile(args[0]);
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(Path.of(args[1])))) {
      out.setLevel(0);
      for (ZipEntry entry : Collections.list(android.entries())) {
        if (entry.getName().matches("(android|dalvik|org/json|org/xml\\w*)/.*\\.class")) {
          add(out, entry.getName(), android.getInputStream(entry));
        }
      }
      for (String module : new String[] {"java.base", "java.logging", "java.sql", "java.xml"}) {
        Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules", module);
        try (Stream<Path> files = Files.walk(root)) {
          for (Path file : files.toList()) {
            String name = root.relativize(file).toString();
            // Old devices have no records, so R8 must not find them here.
            boolean isWanted = name.matches("javax?/.*\\.class") && !name.equals("java/lang/Record.class");
            if (isWanted) add(out, name, Files.newInputStream(file));
          }
        }
      }
    }
  }

  private static void add(ZipOutputStream out, String name, InputStream content) throws IOException {
    try (content) {
      out.putNextEntry(new ZipEntry(name));
      content.transferTo(out);
    }
  }
}
