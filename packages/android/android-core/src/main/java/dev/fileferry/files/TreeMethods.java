package dev.fileferry.files;

import android.content.Context;
import android.net.Uri;
import android.provider.DocumentsContract;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.io.IOException;
import org.json.JSONArray;

/** Listing and adding to a document tree, with the provider's own order and choice of names. */
public final class TreeMethods {
  private TreeMethods() {}

  public static void register(Methods methods) {
    methods.addIo("tree.list", call -> list(folder(methods.context, call)));
    methods.addIo(
        "tree.create",
        call ->
            create(folder(methods.context, call), call.text("name"), call.optionalText("type")));
  }

  private static Object list(Place folder) throws IOException {
    JSONArray documents = new JSONArray();
    for (Place child : folder.list()) {
      Details details = child.describe();
      documents.put(
          Json.object(
              "uri", child.location(),
              "name", details.name,
              "size", details.size,
              "type", details.type));
    }
    return documents;
  }

  private static Object create(DocumentPlace folder, String name, String type) throws IOException {
    Uri created =
        DocumentsContract.createDocument(
            folder.rows.resolver, folder.uri, FileNames.typeOr(type, name), name);
    if (created == null)
      throw new IOException("The provider of " + folder + " did not create \"" + name + "\".");
    return created.toString();
  }

  private static DocumentPlace folder(Context context, Call call) throws IOException {
    Uri uri = Location.contentUri(call.text("folder"));
    Place place = Place.of(context, call, "folder");
    if (DocumentsContract.isTreeUri(uri) && place instanceof DocumentPlace folder) return folder;
    throw place.outsideTree();
  }
}
