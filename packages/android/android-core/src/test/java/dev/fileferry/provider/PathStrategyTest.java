package dev.fileferry.provider;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import android.content.Context;
import android.net.Uri;
import android.util.Xml;
import dev.fileferry.BridgeException;
import dev.fileferry.Json;
import dev.fileferry.files.Folder;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.json.JSONObject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.xmlpull.v1.XmlPullParser;

@RunWith(RobolectricTestRunner.class)
public class PathStrategyTest {
  private final Context context = RuntimeEnvironment.getApplication();

  @Test
  public void answersAsAndroidxDoes() throws Exception {
    String recorded = Files.readString(Path.of("../../../tooling/vectors/path-strategy.json"));
    List<JSONObject> vectors = Json.objects(new JSONObject(recorded), "cases");
    // There androidx follows its hash order, and fileferry the order declared.
    vectors.removeIf(vector -> vector.optBoolean("hashOrderDependent"));
    assertTrue(vectors.size() > 40);
    for (JSONObject vector : vectors) {
      String answerKey =
          vector.has("error")
              ? "error"
              : vector.getString("op").equals("getUriForFile") ? "uri" : "file";
      assertEquals(vector.toString(), vector.getString(answerKey), answer(vector));
    }
  }

  @Test
  public void aFileComesBackFromItsUri() {
    PathStrategy strategy = new PathStrategy("a");
    strategy.addRoot("my/root", new File("/nowhere/root"));
    String[] pieces = {
      "a", " ", "%", "%2F", "#", "?", "+", "é", "😀", "\\", "/x", "..b", "\n", ":"
    };
    Random random = new Random(1);
    for (int run = 0; run < 300; run++) {
      StringBuilder name = new StringBuilder("n");
      for (int i = random.nextInt(8); i > 0; i--)
        name.append(pieces[random.nextInt(pieces.length)]);
      File file = new File("/nowhere/root", name.toString());
      assertEquals(file, strategy.fileFor(Uri.parse(strategy.uriFor(file).toString())));
    }
  }

  @Test
  public void readsEveryTagAndSkipsUnknownOnes() throws Exception {
    StringBuilder xml = new StringBuilder("<paths><future-path name='x'/><root-path name='root'/>");
    for (Folder folder : Folder.values())
      xml.append("<").append(folder.tag).append(" name='").append(folder).append("' path='sub/'/>");
    PathStrategy strategy = read(xml + "</paths>");
    for (Folder folder : Folder.values()) {
      assertEquals(
          "content://a/" + folder + "/f",
          strategy.uriFor(new File(folder.locate(context), "sub/f")).toString());
    }
    assertEquals("content://a/root/nowhere/f", strategy.uriFor(new File("/nowhere/f")).toString());
    assertNull(strategy.roots.get("x"));
  }

  @Test
  public void theFirstOfTwoNamesForAFolderWins() throws Exception {
    PathStrategy strategy =
        read("<paths><files-path name='z'/><files-path name='a' path='.'/></paths>");
    assertEquals(
        "content://a/z/f", strategy.uriFor(new File(context.getFilesDir(), "f")).toString());
  }

  @Test
  public void refusesARootWithoutAName() {
    assertEquals(
        "INVALID_ROOT",
        assertThrows(BridgeException.class, () -> read("<paths><files-path/></paths>")).code);
  }

  private PathStrategy read(String xml) throws Exception {
    XmlPullParser parser = Xml.newPullParser();
    parser.setInput(new StringReader(xml));
    return ProviderPaths.read(context, "a", parser);
  }

  /** A URI, a path, or the exception that the provider turns a refusal into. */
  private static String answer(JSONObject vector) throws Exception {
    try {
      PathStrategy strategy = new PathStrategy(vector.getString("authority"));
      for (JSONObject root : Json.objects(vector, "roots"))
        strategy.addRoot(root.getString("name"), new File(root.getString("dir")));
      if (vector.getString("op").equals("getFileForUri"))
        return strategy.fileFor(Uri.parse(vector.getString("uri"))).getPath();
      Uri uri = strategy.uriFor(new File(vector.getString("file")));
      return uri == null ? "IllegalArgumentException" : uri.toString();
    } catch (BridgeException refused) {
      return PathsProvider.forOtherProcess(refused).getClass().getSimpleName();
    }
  }
}
