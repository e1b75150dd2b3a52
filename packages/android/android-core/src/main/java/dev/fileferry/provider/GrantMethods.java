package dev.fileferry.provider;

import android.annotation.TargetApi;
import android.content.Context;
import android.content.Intent;
import android.content.UriPermission;
import android.net.Uri;
import android.os.Build;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import dev.fileferry.files.Location;
import java.util.List;
import org.json.JSONArray;

/** Content URIs for the app's files, and who may use a URI. */
public final class GrantMethods {
  private static final int READ = Intent.FLAG_GRANT_READ_URI_PERMISSION;
  private static final int WRITE = Intent.FLAG_GRANT_WRITE_URI_PERMISSION;

  private final Context context;

  private GrantMethods(Context context) {
    this.context = context;
  }

  public static void register(Methods methods) {
    GrantMethods grants = new GrantMethods(methods.context);
    methods.add("grants.uriFor", grants::uriFor);
    methods.add("grants.grant", grants::grant);
    methods.add("grants.revoke", grants::revoke);
    methods.add("grants.take", grants::take);
    methods.add("grants.release", grants::release);
    methods.add("grants.persisted", call -> grants.persisted());
  }

  private Object uriFor(Call call) {
    Location location = Location.parse(call.text("file"));
    if (location.uri != null) return location.uri.toString();
    ProviderPaths paths =
        call.args.optBoolean("public") ? ProviderPaths.PUBLIC : ProviderPaths.PRIVATE;
    Uri.Builder uri = paths.uriFor(context, location.file).buildUpon();
    String displayName = call.optionalText("displayName");
    if (displayName != null) uri.appendQueryParameter("displayName", displayName);
    return uri.toString();
  }

  private Object grant(Call call) {
    int flags = modes(call.text("access"));
    if (call.args.optBoolean("prefix")) flags |= Intent.FLAG_GRANT_PREFIX_URI_PERMISSION;
    if (call.args.optBoolean("persistable")) flags |= Intent.FLAG_GRANT_PERSISTABLE_URI_PERMISSION;
    context.grantUriPermission(call.text("to"), uri(call), flags);
    return null;
  }

  private Object revoke(Call call) {
    int modes = modes(call.optionalText("access"));
    String from = call.optionalText("to");
    if (from == null) context.revokeUriPermission(uri(call), modes);
    else if (Build.VERSION.SDK_INT >= 26) revokeFrom(from, uri(call), modes);
    else
      throw new BridgeException(
          "UNSUPPORTED", "Android 7 revokes only from all apps at once. Leave out \"to\".");
    return null;
  }

  @TargetApi(26)
  private void revokeFrom(String packageName, Uri uri, int modes) {
    context.revokeUriPermission(packageName, uri, modes);
  }

  private synchronized Object take(Call call) {
    Uri uri = uri(call);
    // Past this many, Android makes room by dropping the oldest without a word.
    int limit = Build.VERSION.SDK_INT >= 30 ? 512 : 128;
    List<UriPermission> held = context.getContentResolver().getPersistedUriPermissions();
    if (held.size() >= limit && modesHeld(held, uri) == 0) {
      throw new BridgeException(
          "PERSISTED_LIMIT", "The app holds " + limit + " persisted grants. Release one first.");
    }
    try {
      context.getContentResolver().takePersistableUriPermission(uri, modes(call.text("access")));
    } catch (SecurityException notOffered) {
      throw new BridgeException(
          "NOT_HELD", "The app was offered no such persistable grant for " + uri + ".", notOffered);
    }
    return null;
  }

  private synchronized Object release(Call call) {
    Uri uri = uri(call);
    int held = modesHeld(context.getContentResolver().getPersistedUriPermissions(), uri);
    int modes = held & modes(call.optionalText("access"));
    if (modes != 0) context.getContentResolver().releasePersistableUriPermission(uri, modes);
    return modes != 0;
  }

  private Object persisted() {
    JSONArray grants = new JSONArray();
    for (UriPermission grant : context.getContentResolver().getPersistedUriPermissions()) {
      String access =
          !grant.isWritePermission() ? "read" : grant.isReadPermission() ? "read-write" : "write";
      grants.put(
          Json.object(
              "uri",
              grant.getUri().toString(),
              "access",
              access,
              "persistedAt",
              grant.getPersistedTime()));
    }
    return grants;
  }

  private static int modesHeld(List<UriPermission> held, Uri uri) {
    for (UriPermission grant : held) {
      if (grant.getUri().equals(uri))
        return (grant.isReadPermission() ? READ : 0) | (grant.isWritePermission() ? WRITE : 0);
    }
    return 0;
  }

  private static Uri uri(Call call) {
    return Location.contentUri(call.text("uri"));
  }

  private static int modes(String access) {
    if (access == null) return READ | WRITE;
    return switch (access) {
      case "read" -> READ;
      case "write" -> WRITE;
      case "read-write" -> READ | WRITE;
      default ->
          throw new BridgeException(
              "INVALID_ARGUMENT", "Access is read, write or read-write, not \"" + access + "\".");
    };
  }
}
