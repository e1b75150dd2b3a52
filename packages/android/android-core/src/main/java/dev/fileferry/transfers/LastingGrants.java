package dev.fileferry.transfers;

import android.content.ContentResolver;
import android.content.Intent;
import android.content.UriPermission;
import android.net.Uri;
import java.util.HashMap;
import java.util.Map;

/** Persists the right to a document for as long as background transfers need it. */
final class LastingGrants {
  private final ContentResolver resolver;

  /** How many transfers use each grant that was persisted here, by mode and URI. */
  private final Map<String, Integer> users = new HashMap<>();

  LastingGrants(ContentResolver resolver) {
    this.resolver = resolver;
  }

  /** False when the app has persisted it already, or Android would not. */
  synchronized boolean borrow(String uri, boolean read) {
    if (!users.containsKey(read + uri)) {
      // Only the pickers offer grants that can last.
      if (isPersisted(uri, read) || !uri.matches("content://[^/]+/(document|tree|picker\\w*)/.*"))
        return false;
      try {
        resolver.takePersistableUriPermission(Uri.parse(uri), flag(read));
      } catch (SecurityException notOffered) {
        return false;
      }
    }
    adopt(uri, read);
    return true;
  }

  /** Counts a grant that an earlier process borrowed. */
  synchronized void adopt(String uri, boolean read) {
    users.merge(read + uri, 1, Integer::sum);
  }

  synchronized void giveBack(String uri, boolean read) {
    if (users.compute(read + uri, (key, count) -> count == 1 ? null : count - 1) != null) return;
    try {
      resolver.releasePersistableUriPermission(Uri.parse(uri), flag(read));
    } catch (SecurityException gone) {
      // The app or the provider was quicker.
    }
  }

  /** By a grant on the document itself, or on a tree that it is in. */
  boolean isPersisted(String uri, boolean read) {
    for (UriPermission held : resolver.getPersistedUriPermissions()) {
      boolean covers =
          uri.equals(held.getUri().toString()) || uri.startsWith(held.getUri() + "/document/");
      if (covers && (read ? held.isReadPermission() : held.isWritePermission())) return true;
    }
    return false;
  }

  private static int flag(boolean read) {
    return read ? Intent.FLAG_GRANT_READ_URI_PERMISSION : Intent.FLAG_GRANT_WRITE_URI_PERMISSION;
  }
}
