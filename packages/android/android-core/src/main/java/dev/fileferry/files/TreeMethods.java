package dev.fileferry.files;

import android.content.ContentResolver;
import android.database.Cursor;
import android.net.Uri;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import java.io.FileNotFoundException;
import java.io.IOException;
import org.json.JSONArray;

/** Listing and adding to a folder that the user opened through the Storage Access Framework. */
public final class TreeMethods {
  private static final String[] COLUMNS = {
    Document.COLUMN_DOCUMENT_ID,
    Document.COLUMN_DISPLAY_NAME,
    Document.COLUMN_SIZE,
    Document.COLUMN_MIME_TYPE
  };

  private TreeMethods() {}

  public static void register(Methods methods) {
    ContentResolver resolver = methods.context.getContentResolver();
    methods.addLong("tree.list", call -> list(resolver, folder(call)));
    methods.addLong(
        "tree.create",
        call -> create(resolver, folder(call), call.text("name"), call.optionalText("type")));
  }

  private static Object list(ContentResolver resolver, Uri folder) throws IOException {
    Uri children =
        DocumentsContract.buildChildDocumentsUriUsingTree(
            folder, DocumentsContract.getDocumentId(folder));
    try (Cursor rows = resolver.query(children, COLUMNS, null, null, null, null)) {
      if (rows == null) throw new FileNotFoundException("The folder " + folder + " is gone.");
      JSONArray documents = new JSONArray();
      while (rows.moveToNext()) {
        Uri uri =
            DocumentsContract.buildDocumentUriUsingTree(
                folder, Details.column(rows, Document.COLUMN_DOCUMENT_ID));
        Details details = Details.of(rows, Details.column(rows, Document.COLUMN_MIME_TYPE));
        documents.put(Json.put(details.toJson(), "uri", uri.toString()));
      }
      return documents;
    }
  }

  private static Object create(ContentResolver resolver, Uri folder, String name, String type)
      throws IOException {
    Uri created =
        DocumentsContract.createDocument(resolver, folder, FileNames.typeOr(type, name), name);
    if (created == null)
      throw new IOException("The provider of " + folder + " did not create \"" + name + "\".");
    return created.toString();
  }

  /** The picker returns the tree, but providers answer only about the document at its top. */
  private static Uri folder(Call call) {
    Uri uri = Location.contentUri(call.text("folder"));
    if (!DocumentsContract.isTreeUri(uri)) {
      throw new BridgeException(
          "INVALID_URI", uri + " is not in a document tree. Get one from openTree.");
    }
    boolean isTop = uri.getPathSegments().size() == 2;
    return isTop
        ? DocumentsContract.buildDocumentUriUsingTree(uri, DocumentsContract.getTreeDocumentId(uri))
        : uri;
  }
}
