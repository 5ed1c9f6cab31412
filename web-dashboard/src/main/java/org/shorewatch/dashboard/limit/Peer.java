package org.shorewatch.dashboard.limit;

import java.net.InetSocketAddress;
import org.springframework.web.server.ServerWebExchange;

/** The other end of a request. */
public final class Peer {
  private Peer() {}

  public static String address(ServerWebExchange exchange) {
    InetSocketAddress remote = exchange.getRequest().getRemoteAddress();
    return remote == null ? "unknown" : remote.getHostString();
  }
}
