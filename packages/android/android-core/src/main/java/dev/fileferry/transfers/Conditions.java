package dev.fileferry.transfers;

import android.content.Context;
import android.net.ConnectivityManager;
import android.net.Network;
import android.net.NetworkCapabilities;
import dev.fileferry.http.Failure;
import dev.fileferry.http.Lines;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** What the device is doing to its transfers: taking the network away, or freezing the process. */
final class Conditions {
  /** The queue looks at least every second, so a longer gap means that the process stood still. */
  private static final long FROZEN_NANOS = TimeUnit.SECONDS.toNanos(4);

  /** Hosts that a network can reach without reaching the internet. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile(
          "(10|127|192\\.168|169\\.254|172\\.(1[6-9]|2\\d|3[01]))[.\\d]+|(f[cd]..|fe80)?:.*|[^.:]+|.*\\.(local|lan|home\\.arpa)");

  private final ConnectivityManager connectivity;
  private final Lines lines;
  private Network network;
  private boolean connected = true;
  private boolean validated = true;
  private boolean captive;
  private boolean unmetered;
  private long changes;
  private long lookedAt = System.nanoTime();

  Conditions(Context context, Lines lines) {
    connectivity = context.getSystemService(ConnectivityManager.class);
    this.lines = lines;
  }

  /** Calls {@code listener}, on any thread, when a {@link #refresh} may find something new. */
  void watch(Runnable listener) {
    try {
      connectivity.registerDefaultNetworkCallback(new Changes(listener));
    } catch (RuntimeException refused) {
      // The app has removed the permission, or used up its callbacks. The queue also polls.
    }
  }

  /** Returns a count that rises with each freeze and each change of network. */
  synchronized long refresh() {
    boolean thawed = System.nanoTime() - lookedAt > FROZEN_NANOS;
    lookedAt = System.nanoTime();
    if (readNetwork() || thawed) {
      changes++;
      lines.dropIdle();
    }
    return changes;
  }

  /** As of the last {@link #refresh}. */
  synchronized long changes() {
    return changes;
  }

  synchronized boolean isUnmetered() {
    return unmetered;
  }

  /** Whether the lack of a network is reason enough for {@code failure}. */
  synchronized boolean explain(Failure failure, String host) {
    // A hotel's login page answers in every server's place, with the wrong certificate.
    if (!failure.isOfConnection() && !(captive && failure.code == Failure.Code.TLS)) return false;
    return !connected || (!validated && !LOCAL_HOST.matcher(host).matches());
  }

  /** Returns whether anything has changed. */
  private boolean readNetwork() {
    List<Object> before = Arrays.asList(network, connected, validated, captive, unmetered);
    try {
      // Also null while Android keeps this app off the network.
      network = connectivity.getActiveNetwork();
      NetworkCapabilities can =
          network == null ? null : connectivity.getNetworkCapabilities(network);
      connected = network != null;
      validated = can == null || can.hasCapability(NetworkCapabilities.NET_CAPABILITY_VALIDATED);
      captive = can != null && can.hasCapability(NetworkCapabilities.NET_CAPABILITY_CAPTIVE_PORTAL);
      unmetered = can != null && can.hasCapability(NetworkCapabilities.NET_CAPABILITY_NOT_METERED);
    } catch (SecurityException noPermission) {
      // Then every failure counts against the server.
    }
    return !before.equals(Arrays.asList(network, connected, validated, captive, unmetered));
  }

  private final class Changes extends ConnectivityManager.NetworkCallback {
    private final Runnable listener;

    Changes(Runnable listener) {
      this.listener = listener;
    }

    @Override
    public void onAvailable(Network available) {
      listener.run();
    }

    @Override
    public void onCapabilitiesChanged(Network changed, NetworkCapabilities capabilities) {
      listener.run();
    }

    @Override
    public void onBlockedStatusChanged(Network changed, boolean blocked) {
      listener.run();
    }

    @Override
    public void onLost(Network lost) {
      listener.run();
    }
  }
}
