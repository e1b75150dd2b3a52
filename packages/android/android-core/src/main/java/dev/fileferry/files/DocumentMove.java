package dev.fileferry.files;

import android.annotation.TargetApi;
import android.content.ContentResolver;
import android.net.Uri;
import android.os.Build;
import android.provider.DocumentsContract;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;

/** Has a provider rename or move one of its documents, which copies nothing. */
final class DocumentMove {
  private DocumentMove() {}

  /** False, with nothing changed, unless the provider did it in one step. */
  static boolean attempt(DocumentPlace from, DocumentPlace to) throws IOException {
    if (to.uri != null) return false;
    to.parent.makeFolder();
    Uri folder = folderOf(from);
    if (folder == null || !folder.getAuthority().equals(to.parent.uri.getAuthority())) return false;
    boolean staysInFolder = DocumentPlace.isSame(folder, to.parent.uri);
    if (!staysInFolder && !to.name.equals(from.describe().name)) return false;
    ContentResolver resolver = from.rows.resolver;
    try {
      to.uri =
          staysInFolder
              ? DocumentsContract.renameDocument(resolver, from.uri, to.name)
              : DocumentsContract.moveDocument(resolver, from.uri, folder, to.parent.uri);
    } catch (FileNotFoundException | RuntimeException refused) {
      // Not every provider can, and some fail after they have done it.
    }
    Uri answer = to.uri;
    to.uri = null;
    if (to.lookAgain()) return true;
    to.uri = answer;
    return answer != null;
  }

  private static Uri folderOf(DocumentPlace document) {
    if (document.parent != null) return document.parent.uri;
    boolean canAsk = Build.VERSION.SDK_INT >= 26 && DocumentsContract.isTreeUri(document.uri);
    return canAsk ? askForFolder(document) : null;
  }

  @TargetApi(26)
  private static Uri askForFolder(DocumentPlace document) {
    try {
      List<String> ids =
          DocumentsContract.findDocumentPath(document.rows.resolver, document.uri).getPath();
      return ids.size() < 2
          ? null
          : DocumentsContract.buildDocumentUriUsingTree(document.uri, ids.get(ids.size() - 2));
    } catch (FileNotFoundException | RuntimeException untold) {
      return null;
    }
  }
}
