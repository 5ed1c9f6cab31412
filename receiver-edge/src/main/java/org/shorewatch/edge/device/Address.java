package org.shorewatch.edge.device;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.net.ExtendedSocketOptions;

/** A host and a port. The name is looked up anew for each connection. */
public record Address(String host, int port) {
  private static final Pattern TEXT =
      Pattern.compile("(?:\\[([0-9A-Fa-f:.%\\w]+)]|([\\w.-]+)):([0-9]{1,5})");
  private static final int CONNECT_MS = 5000;
  private static final int KEEPALIVE_SECONDS = 5;

  public static Address parse(String text) {
    Matcher parts = TEXT.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(3)) : 0;
    if (port < 1 || port > 65_535) {
      throw new IllegalArgumentException(
          "must be HOST:PORT, such as 127.0.0.1:1234, but is '" + text + "'");
    }
    return new Address(parts.group(1) != null ? parts.group(1) : parts.group(2), port);
  }

  public boolean isMulticast() {
    return host.matches("(22[4-9]|23[0-9])(\\.[0-9]+){3}|(?i)ff\\p{XDigit}{2}:.*");
  }

  InetSocketAddress resolve() throws UnknownHostException {
    InetSocketAddress address = new InetSocketAddress(host, port);
    if (address.isUnresolved()) {
      throw new UnknownHostException("the host " + host + " is unknown");
    }
    return address;
  }

  /** A peer that lost power says nothing, so keep-alives find it out within a minute. */
  public Socket connect() throws IOException {
    Socket socket = new Socket();
    try {
      socket.setKeepAlive(true);
      if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
        socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, KEEPALIVE_SECONDS);
        socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, KEEPALIVE_SECONDS);
      }
      socket.connect(resolve(), CONNECT_MS);
      return socket;
    } catch (IOException e) {
      socket.close();
      throw new IOException("cannot connect to " + this + ": " + e.getMessage(), e);
    }
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
