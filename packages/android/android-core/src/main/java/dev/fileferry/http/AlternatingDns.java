package dev.fileferry.http;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import okhttp3.Dns;

/** Alternates IPv6 and IPv4 addresses, so that a network with one of them broken costs one try. */
final class AlternatingDns implements Dns {
  private final Dns system;

  AlternatingDns(Dns system) {
    this.system = system;
  }

  @Override
  public List<InetAddress> lookup(String host) throws UnknownHostException {
    List<InetAddress> found = system.lookup(host);
    Deque<InetAddress> preferred = new ArrayDeque<>();
    Deque<InetAddress> other = new ArrayDeque<>();
    for (InetAddress address : found)
      (address.getClass() == found.get(0).getClass() ? preferred : other).add(address);
    List<InetAddress> ordered = new ArrayList<>();
    while (ordered.size() < found.size()) {
      if (!preferred.isEmpty()) ordered.add(preferred.pop());
      if (!other.isEmpty()) ordered.add(other.pop());
    }
    return ordered;
  }

  /** OkHttp reuses a connection only for a client with an equal {@link Dns}. */
  @Override
  public boolean equals(Object other) {
    return other instanceof AlternatingDns dns && dns.system.equals(system);
  }

  @Override
  public int hashCode() {
    return system.hashCode();
  }
}
