package dev.fileferry.provider;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.ContentProvider;
import android.content.ContentValues;
import android.content.pm.ProviderInfo;
import android.database.Cursor;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;

/** Calls the providers directly, as the system does for another app. */
@RunWith(RobolectricTestRunner.class)
public class FileProvidersTest {
  private final ContentProvider provider =
      Robolectric.setupContentProvider(PrivateFileProvider.class);
  private final ContentProvider publicProvider =
      Robolectric.setupContentProvider(PublicFileProvider.class);
  private final Path files = RuntimeEnvironment.getApplication().getFilesDir().toPath();

  @Before
  public void createFiles() throws Exception {
    Files.createDirectories(files.resolve("public"));
    Files.writeString(files.resolve("public/a.PNG"), "hello");
    Files.writeString(files.resolve("secret"), "secret");
  }

  @Test
  public void answersTheColumnsAskedForInTheirOrder() {
    String[] asked = {"_size", "_data", "_display_name"};
    try (Cursor row =
        provider.query(uri("public/a.PNG?displayName=b%20c.txt"), asked, null, null, null)) {
      assertTrue(row.moveToFirst());
      assertArrayEquals(new String[] {"_size", "_display_name"}, row.getColumnNames());
      assertEquals(5, row.getLong(0));
      assertEquals("b c.txt", row.getString(1));
    }
  }

  @Test
  public void takesTheTypeFromTheRealName() {
    assertEquals("image/png", provider.getType(uri("public/a.PNG?displayName=b.txt")));
    assertEquals("application/octet-stream", provider.getType(uri("secret")));
  }

  @Test
  public void writesInEveryMode() throws Exception {
    for (var expected :
        Map.of("w", "X", "wt", "X", "rwt", "X", "rw", "Xello", "wa", "helloX").entrySet()) {
      Files.writeString(files.resolve("f"), "hello");
      try (OutputStream out =
          new ParcelFileDescriptor.AutoCloseOutputStream(
              provider.openFile(uri("f"), expected.getKey()))) {
        out.write('X');
      }
      assertEquals(expected.getKey(), expected.getValue(), Files.readString(files.resolve("f")));
    }
    assertThrows(IllegalArgumentException.class, () -> provider.openFile(uri("f"), "tw"));
    assertThrows(FileNotFoundException.class, () -> provider.openFile(uri("missing"), "r"));
  }

  @Test
  public void deletesButNeverInsertsOrUpdates() {
    assertEquals(1, provider.delete(uri("secret"), null, null));
    assertEquals(0, provider.delete(uri("secret"), null, null));
    assertEquals(0, provider.delete(uri("public"), null, null));
    assertThrows(
        UnsupportedOperationException.class, () -> provider.insert(uri("f"), new ContentValues()));
    assertThrows(
        UnsupportedOperationException.class,
        () -> provider.update(uri("f"), new ContentValues(), null, null));
  }

  @Test
  public void aPrefixGrantCannotBeWidened() throws Exception {
    Files.createSymbolicLink(files.resolve("public/link"), files.resolve("secret"));
    for (String path :
        List.of(
            "public/../secret",
            "public/%2E%2E/secret",
            "public/..%2Fsecret",
            "public/link",
            "../x")) {
      assertThrows(path, SecurityException.class, () -> provider.openFile(uri(path), "r"));
      assertThrows(path, SecurityException.class, () -> provider.delete(uri(path), null, null));
    }
    assertTrue(Files.exists(files.resolve("secret")));
  }

  @Test
  public void thePublicProviderOnlyReadsAndOnlyItsRoots() throws Exception {
    Uri sound = publicUri("public/a.PNG");
    try (InputStream input =
        new ParcelFileDescriptor.AutoCloseInputStream(publicProvider.openFile(sound, "r"))) {
      assertArrayEquals("hello".getBytes(), input.readAllBytes());
    }
    assertThrows(
        IllegalArgumentException.class,
        () -> publicProvider.openFile(publicUri("public/new"), "w"));
    assertThrows(
        UnsupportedOperationException.class, () -> publicProvider.delete(sound, null, null));
    assertThrows(
        SecurityException.class, () -> publicProvider.openFile(publicUri("public/../secret"), "r"));
    assertThrows(
        SecurityException.class,
        () -> publicProvider.openFile(publicUri("public/../public-2/a"), "r"));
    assertThrows(
        IllegalArgumentException.class,
        () -> publicProvider.openFile(publicUri("files/secret"), "r"));
    assertFalse(Files.exists(files.resolve("public/new")));
  }

  @Test
  public void refusesAManifestThatWouldLeakOrNotWork() {
    assertThrows(SecurityException.class, () -> attach(new PrivateFileProvider(), true, true));
    assertThrows(SecurityException.class, () -> attach(new PrivateFileProvider(), false, false));
    assertThrows(SecurityException.class, () -> attach(new PublicFileProvider(), false, false));
  }

  private static void attach(ContentProvider provider, boolean exported, boolean grants) {
    ProviderInfo info = new ProviderInfo();
    info.authority = "a";
    info.exported = exported;
    info.grantUriPermissions = grants;
    provider.attachInfo(RuntimeEnvironment.getApplication(), info);
  }

  private static Uri uri(String path) {
    return Uri.parse("content://com.example.app.fileferry/files/" + path);
  }

  private static Uri publicUri(String path) {
    return Uri.parse("content://com.example.app.fileferry.public/" + path);
  }
}
