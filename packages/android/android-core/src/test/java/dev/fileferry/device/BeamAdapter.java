package dev.fileferry.device;

import android.app.Activity;
import android.net.Uri;
import android.nfc.NfcAdapter;
import org.robolectric.annotation.Implementation;
import org.robolectric.annotation.Implements;
import org.robolectric.shadows.ShadowNfcAdapter;

/** Adds the Beam calls that Robolectric's NFC adapter lacks. */
@Implements(NfcAdapter.class)
public class BeamAdapter extends ShadowNfcAdapter {
  Uri[] offered;

  @Implementation(maxSdk = 33)
  protected boolean isNdefPushEnabled() {
    return true;
  }

  @Implementation(maxSdk = 33)
  protected void setBeamPushUris(Uri[] uris, Activity activity) {
    offered = uris;
  }
}
