package dev.fileferry.files;

import android.content.Context;
import android.net.Uri;
import android.os.ParcelFileDescriptor;
import android.provider.DocumentsContract;
import android.provider.DocumentsContract.Document;
import android.system.ErrnoException;
import android.system.Os;
import android.system.StructStatVfs;
import dev.fileferry.BridgeException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.json.JSONObject;

/** A document of the Storage Access Framework, or a free name in one of its folders. */
final class DocumentPlace extends Place {
  /** Two calls that both made a folder would get two folders, as names need not be unique. */
  private static final Object MAKING_FOLDER = new Object();

  private static long foldersMade;

  final DocumentRows rows;

  /** Null unless this place was reached through its folder. */
  final DocumentPlace parent;

  final String name;

  /** Null while there is no such document. */
  Uri uri;

  private Details details;
  private Map<String, DocumentPlace> children;

  /** For a folder that this work made, how many folders others had made by then. */
  private long madeByOthers = -1;

  DocumentPlace(DocumentRows rows, Uri uri) {
    this(rows, null, null);
    this.uri = uri;
  }

  private DocumentPlace(DocumentRows rows, DocumentPlace parent, String name) {
    this.rows = rows;
    this.parent = parent;
    this.name = name;
  }

  /** Null if the URI names no document. Providers answer not for a tree but for its top. */
  static Uri documentUri(Context context, Uri uri) {
    boolean isTop = DocumentsContract.isTreeUri(uri) && uri.getPathSegments().size() == 2;
    Uri document =
        isTop
            ? DocumentsContract.buildDocumentUriUsingTree(
                uri, DocumentsContract.getTreeDocumentId(uri))
            : uri;
    return DocumentsContract.isDocumentUri(context, document) ? document : null;
  }

  @Override
  public String location() {
    return uri == null ? null : uri.toString();
  }

  @Override
  public Details describe() throws IOException {
    if (details != null) return details;
    ContentPlace content = content();
    DocumentRows.Row row = null;
    try {
      row = rows.one(uri);
    } catch (RuntimeException unanswered) {
      // Opening tells a missing document from a denied one, and from a provider that only opens.
    }
    details = row != null ? row.details : content.describe();
    return details;
  }

  @Override
  public InputStream open() throws IOException {
    return fileContent().open();
  }

  @Override
  public FileInputStream openSeekable() throws IOException {
    return fileContent().openSeekable();
  }

  @Override
  public FileOutputStream openInPlace() throws IOException {
    return fileContent().openInPlace();
  }

  @Override
  public List<Place> list() throws IOException {
    content();
    if (!DocumentsContract.isTreeUri(uri)) throw outsideTree();
    List<DocumentRows.Row> found;
    try {
      found = rows.in(uri);
    } catch (IOException | RuntimeException failure) {
      if (!describe().isFolder()) throw notAFolder();
      throw failure;
    }
    if (found.isEmpty() && !describe().isFolder()) throw notAFolder();
    List<Place> listed = new ArrayList<>();
    children = new HashMap<>();
    for (DocumentRows.Row row : found) {
      DocumentPlace child = new DocumentPlace(rows, this, row.details.name);
      child.uri = DocumentsContract.buildDocumentUriUsingTree(uri, row.id);
      child.details = row.details;
      children.putIfAbsent(child.name, child);
      listed.add(child);
    }
    return listed;
  }

  @Override
  public DocumentPlace child(String childName) throws IOException {
    if (children == null) {
      if (uri != null && describe().isFolder()) list();
      else children = new HashMap<>();
    }
    return children.computeIfAbsent(childName, free -> new DocumentPlace(rows, this, free));
  }

  @Override
  public void makeFolder() throws IOException {
    if (uri == null) {
      parent.makeFolder();
      synchronized (MAKING_FOLDER) {
        // Listing again for each folder of a large copy would take quadratic time.
        long others = foldersMade - rows.foldersMade;
        if (parent.madeByOthers == others || !lookAgain()) {
          create(Document.MIME_TYPE_DIR);
          madeByOthers = others;
          foldersMade++;
          rows.foldersMade++;
        }
      }
    }
    if (!describe().isFolder()) throw notAFolder();
  }

  @Override
  public Destination destination() throws IOException {
    if (uri == null) return new NewDocument(this);
    try {
      return fileContent().destination();
    } catch (SecurityException writeOnly) {
      return content().destination();
    }
  }

  @Override
  public boolean delete(boolean recursive) throws IOException {
    Details found = find();
    if (found == null) return false;
    // A provider always deletes a folder with all that is in it.
    if (found.isFolder() && !recursive && !(DocumentsContract.isTreeUri(uri) && list().isEmpty()))
      throw notEmpty();
    if (!DocumentsContract.deleteDocument(rows.resolver, uri))
      throw new BridgeException("DENIED", "The provider did not delete " + uri + ".");
    if (parent != null) uri = null;
    details = null;
    children = null;
    return true;
  }

  @Override
  boolean renameTo(Place target) throws IOException {
    return target instanceof DocumentPlace document && DocumentMove.attempt(this, document);
  }

  @Override
  public boolean holds(Place other) {
    for (DocumentPlace each = other instanceof DocumentPlace document ? document : null;
        each != null;
        each = each.parent) {
      if (uri != null && each.uri != null && isSame(uri, each.uri)) return true;
    }
    return false;
  }

  /** Providers that keep real folders let one be opened, and the descriptor knows its volume. */
  @Override
  Long freeSpace() throws IOException {
    if (uri == null) return parent.freeSpace();
    // A cloud provider would fetch a file, and answer with the volume of its cache.
    if (!describe().isFolder()) return parent == null ? null : parent.freeSpace();
    try (ParcelFileDescriptor folder = rows.resolver.openFileDescriptor(uri, "r")) {
      StructStatVfs volume = Os.fstatvfs(folder.getFileDescriptor());
      return volume.f_bavail * volume.f_frsize;
    } catch (IOException | ErrnoException | RuntimeException untold) {
      return null;
    }
  }

  @Override
  public String toString() {
    return uri != null ? uri.toString() : JSONObject.quote(name) + " in " + parent;
  }

  /** One document has a URI in each tree that holds it, and one outside. */
  static boolean isSame(Uri one, Uri other) {
    return one.getAuthority().equals(other.getAuthority())
        && DocumentsContract.getDocumentId(one).equals(DocumentsContract.getDocumentId(other));
  }

  /** Whether the folder has a document of this name by now. If so, it is this one. */
  boolean lookAgain() throws IOException {
    for (DocumentRows.Row row : rows.in(parent.uri)) {
      if (!name.equals(row.details.name)) continue;
      uri = DocumentsContract.buildDocumentUriUsingTree(parent.uri, row.id);
      details = row.details;
      children = null;
      return true;
    }
    return false;
  }

  /** Makes the document under exactly its name, so that the name finds it again. */
  void create(String type) throws IOException {
    Uri created = DocumentsContract.createDocument(rows.resolver, parent.uri, type, name);
    if (created == null) throw new IOException("The provider did not create " + this + ".");
    DocumentRows.Row row = rows.one(created);
    if (row != null && row.details.name != null && !name.equals(row.details.name)) {
      DocumentsContract.deleteDocument(rows.resolver, created);
      throw new BridgeException(
          "INVALID_ARGUMENT",
          "The provider would call "
              + this
              + " "
              + JSONObject.quote(row.details.name)
              + ". The name has a character that it refuses, or is taken in another case.");
    }
    uri = created;
    details = new Details(name, null, type, null);
  }

  private ContentPlace content() throws FileNotFoundException {
    if (uri == null) throw new FileNotFoundException("There is no " + this + ".");
    return new ContentPlace(rows.resolver, uri);
  }

  /** Providers open a folder without complaint, and only reading it fails. */
  private ContentPlace fileContent() throws IOException {
    if (describe().isFolder()) throw notAFile();
    return content();
  }
}
