package dev.fileferry.activity;

import android.content.ClipData;
import android.content.Context;
import android.content.Intent;
import android.content.pm.ProviderInfo;
import android.net.Uri;
import dev.fileferry.files.Folder;
import java.io.File;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Keeps another app from making this one read its own private files on the other's behalf. */
final class ForeignUris {
  /**
   * The URIs of the app's latest share, which may come back once if the user picks the app itself.
   */
  private static volatile Set<String> offered = Collections.emptySet();

  private ForeignUris() {}

  static void rememberOffer(Intent intent) {
    Set<String> uris = Collections.synchronizedSet(new HashSet<>());
    ClipData clip = intent.getClipData();
    for (int i = 0; clip != null && i < clip.getItemCount(); i++)
      uris.add(String.valueOf(clip.getItemAt(i).getUri()));
    offered = uris;
  }

  /** Where to read {@code text} from, or null if it is refused. */
  static String safeLocation(Context context, String text) {
    Uri uri = Uri.parse(text);
    if (text.startsWith("content://"))
      return isPrivate(context, uri) && !offered.remove(text) ? null : text;
    if (!text.startsWith("file:/") || uri.getPath() == null) return null;
    try {
      String path = new File(uri.getPath()).getCanonicalPath();
      return isShared(context, path) ? path : null;
    } catch (IOException invalid) {
      return null;
    }
  }

  @SuppressWarnings("deprecation") // Its replacement needs API 33.
  private static boolean isPrivate(Context context, Uri uri) {
    String authority = uri.getAuthority();
    if (authority == null) return true;
    // Android drops a user id, as in content://0@authority, before it looks the provider up.
    String name = authority.substring(authority.lastIndexOf('@') + 1);
    ProviderInfo provider = context.getPackageManager().resolveContentProvider(name, 0);
    if (provider == null || !provider.packageName.equals(context.getPackageName())) return false;
    return !provider.exported
        || provider.readPermission != null
        || provider.pathPermissions != null;
  }

  /**
   * Only shared storage qualifies. It has no symlinks, so the path cannot change its meaning later.
   */
  private static boolean isShared(Context context, String path) throws IOException {
    if (!path.startsWith("/storage/") && !isIn(Folder.EXTERNAL.locate(context), path)) return false;
    // Each volume has the apps' private folders here, and ignores case.
    String lowerCase = path.toLowerCase(Locale.ROOT);
    if (lowerCase.contains("/android/data/") || lowerCase.contains("/android/obb/")) return false;
    // Zero-width characters are ignored there too, so an odd spelling may still be those folders.
    return !path.matches("(?s).*\\p{Cf}.*/.*");
  }

  private static boolean isIn(File folder, String path) throws IOException {
    return folder != null && path.startsWith(folder.getCanonicalPath() + "/");
  }
}
