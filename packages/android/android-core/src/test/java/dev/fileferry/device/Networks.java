package dev.fileferry.device;

import static org.robolectric.Shadows.shadowOf;

import android.net.ConnectivityManager;
import android.net.Network;
import android.net.NetworkCapabilities;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.shadows.ShadowConnectivityManager;
import org.robolectric.shadows.ShadowNetworkCapabilities;

/** What Android says about the network. Cutting the sockets is up to the test. */
final class Networks {
  boolean validated;
  boolean unmetered;

  private final ConnectivityManager manager =
      RuntimeEnvironment.getApplication().getSystemService(ConnectivityManager.class);
  private final Network network = manager.getActiveNetwork();

  Networks() {
    set("wifi");
  }

  /** One of wifi, cellular, captive (Wi-Fi behind a login page) and none. */
  void set(String kind) {
    ShadowConnectivityManager shadow = shadowOf(manager);
    validated = kind.equals("wifi") || kind.equals("cellular");
    unmetered = kind.equals("wifi") || kind.equals("captive");
    NetworkCapabilities capabilities = ShadowNetworkCapabilities.newInstance();
    if (validated)
      shadowOf(capabilities).addCapability(NetworkCapabilities.NET_CAPABILITY_VALIDATED);
    if (unmetered)
      shadowOf(capabilities).addCapability(NetworkCapabilities.NET_CAPABILITY_NOT_METERED);
    if (kind.equals("captive"))
      shadowOf(capabilities).addCapability(NetworkCapabilities.NET_CAPABILITY_CAPTIVE_PORTAL);
    shadow.setNetworkCapabilities(network, capabilities);
    shadow.setDefaultNetworkActive(!kind.equals("none"));
    for (ConnectivityManager.NetworkCallback callback : shadow.getNetworkCallbacks()) {
      if (kind.equals("none")) callback.onLost(network);
      else callback.onCapabilitiesChanged(network, capabilities);
    }
  }
}
