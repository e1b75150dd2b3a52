package dev.fileferry.beam;

import android.Manifest;
import android.app.Activity;
import android.content.Context;
import android.content.pm.PackageManager;
import android.database.Cursor;
import android.net.Uri;
import android.nfc.NfcAdapter;
import android.os.Build;
import android.provider.MediaStore;
import dev.fileferry.BridgeException;
import dev.fileferry.Call;
import dev.fileferry.Json;
import dev.fileferry.Methods;
import dev.fileferry.activity.Screens;
import dev.fileferry.files.Details;
import dev.fileferry.files.Location;
import dev.fileferry.permissions.ManifestPermissions;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.util.List;

/**
 * Android Beam. Its methods left the SDK in Android 14, so they can be reached only by reflection.
 */
public final class BeamMethods {
  /** The misspelling is Android's. */
  private static final String BEAM_FEATURE = "android.sofware.nfc.beam";

  private final Context context;

  private BeamMethods(Context context) {
    this.context = context;
  }

  public static void register(Methods methods) {
    BeamMethods beam = new BeamMethods(methods.context);
    methods.add("beam.status", call -> beam.status());
    methods.add("beam.offer", beam::offer);
    methods.add("beam.folder", call -> beam.folder(Location.parse(call.text("location"))));
  }

  private Object status() throws ReflectiveOperationException {
    NfcAdapter adapter = adapter();
    if (adapter == null) return "unavailable";
    boolean on =
        adapter.isEnabled()
            && Boolean.TRUE.equals(NfcAdapter.class.getMethod("isNdefPushEnabled").invoke(adapter));
    return on ? "available" : "disabled";
  }

  /** No URIs withdraw the offer. */
  private Object offer(Call call) throws Exception {
    List<String> texts = Json.texts(call.args, "uris");
    Uri[] uris = new Uri[texts.size()];
    for (int i = 0; i < uris.length; i++) uris[i] = Location.contentUri(texts.get(i));
    NfcAdapter adapter = adapter();
    if (adapter == null)
      throw new BridgeException(
          "UNSUPPORTED", "This device has no Android Beam. Use share instead.");
    ManifestPermissions.require(context, Manifest.permission.NFC);
    return Screens.onMainThread(
        () -> {
          Activity host = Screens.host();
          if (host == null)
            throw new BridgeException(
                "NOT_IN_FOREGROUND", "Beam needs a screen of the app to be open.");
          try {
            return NfcAdapter.class
                .getMethod("setBeamPushUris", Uri[].class, Activity.class)
                .invoke(adapter, uris.length == 0 ? null : uris, host);
          } catch (InvocationTargetException failed) {
            throw BridgeException.from(failed.getCause());
          }
        });
  }

  /** Beam puts all files of a transfer in one folder, but its VIEW intent names only the first. */
  @SuppressWarnings("deprecation") // The path column is current on every version that has Beam.
  private Object folder(Location location) {
    if (location.file != null) return location.file.getParent();
    if (!MediaStore.AUTHORITY.equals(location.uri.getAuthority())) return null;
    String column = MediaStore.MediaColumns.DATA;
    try (Cursor row =
        context.getContentResolver().query(location.uri, new String[] {column}, null, null, null)) {
      String path = row != null && row.moveToFirst() ? Details.column(row, column) : null;
      return path == null ? null : new File(path).getParent();
    }
  }

  private NfcAdapter adapter() {
    int api = Build.VERSION.SDK_INT;
    String feature = api >= 29 ? BEAM_FEATURE : PackageManager.FEATURE_NFC;
    return api < 34 && context.getPackageManager().hasSystemFeature(feature)
        ? NfcAdapter.getDefaultAdapter(context)
        : null;
  }
}
