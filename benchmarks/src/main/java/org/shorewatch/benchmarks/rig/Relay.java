package org.shorewatch.benchmarks.rig;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Passes connections to the first of some loopback ports that answers: a load balancer, or a link
 * that can be cut.
 */
public final class Relay implements AutoCloseable {
  private final ServerSocket server = new ServerSocket();
  private final List<Integer> targets;
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private volatile boolean cut;

  public Relay(InetSocketAddress address, List<Integer> targets) throws IOException {
    this.targets = targets;
    server.bind(address);
    Background.start("relay", this::accept);
  }

  public static Relay to(List<Integer> targets) throws IOException {
    return new Relay(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), targets);
  }

  public int port() {
    return server.getLocalPort();
  }

  public void setCut(boolean isCut) {
    cut = isCut;
    if (isCut) {
      open.forEach(this::drop);
    }
  }

  private void accept() throws IOException {
    while (!server.isClosed()) {
      Socket client = server.accept();
      if (cut || targets.stream().noneMatch(port -> join(client, port))) {
        client.close();
      }
    }
  }

  private boolean join(Socket client, int port) {
    try {
      var target = new Socket(InetAddress.getLoopbackAddress(), port);
      pump(client, target);
      pump(target, client);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private void pump(Socket from, Socket to) throws IOException {
    from.setTcpNoDelay(true);
    open.add(from);
    Background.start(
        "relay",
        () -> {
          try {
            from.getInputStream().transferTo(to.getOutputStream());
          } finally {
            drop(from);
            drop(to);
          }
        });
  }

  private void drop(Socket socket) {
    open.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
    setCut(true);
  }
}
