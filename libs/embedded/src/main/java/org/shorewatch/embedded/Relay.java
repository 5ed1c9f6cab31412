package org.shorewatch.embedded;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Passes connections to the first of some servers that answers: a load balancer, or a link that can
 * be broken.
 */
public final class Relay implements AutoCloseable {
  public enum State {
    OPEN,
    /** Connections are closed, and new ones at once. */
    CUT,
    /** As a cable pulled further on: nothing arrives, and no connection is seen to end. */
    SILENT
  }

  private interface Work {
    void run() throws IOException;
  }

  private final ServerSocket server = new ServerSocket();
  private final List<InetSocketAddress> targets;
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private volatile State state = State.OPEN;

  public Relay(InetSocketAddress address, List<InetSocketAddress> targets) throws IOException {
    this.targets = targets;
    server.bind(address);
    inBackground(this::accept);
  }

  /** From a free port to these, all on loopback. */
  public static Relay to(List<Integer> ports) throws IOException {
    return new Relay(loopback(0), ports.stream().map(Relay::loopback).toList());
  }

  public static Relay to(URI server) throws IOException {
    return new Relay(
        loopback(0), List.of(new InetSocketAddress(server.getHost(), server.getPort())));
  }

  public static InetSocketAddress loopback(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }

  public int port() {
    return server.getLocalPort();
  }

  public URI httpAddress() {
    return URI.create("http://127.0.0.1:" + port());
  }

  /** Connections that have been silent have lost bytes, so opening closes them too. */
  public void set(State newState) {
    if (newState != State.SILENT) {
      state = State.CUT;
      sockets.forEach(this::drop);
    }
    state = newState;
  }

  private void accept() throws IOException {
    while (!server.isClosed()) {
      Socket client = server.accept();
      if (state == State.CUT || targets.stream().noneMatch(target -> join(client, target))) {
        client.close();
      }
    }
  }

  private boolean join(Socket client, InetSocketAddress address) {
    try {
      var target = new Socket(address.getAddress(), address.getPort());
      sockets.addAll(List.of(client, target));
      inBackground(() -> carry(client, target));
      inBackground(() -> carry(target, client));
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private void carry(Socket from, Socket to) throws IOException {
    try {
      to.setTcpNoDelay(true);
      byte[] buffer = new byte[16_384];
      for (int count = 0; count >= 0; count = from.getInputStream().read(buffer)) {
        if (state == State.OPEN) {
          to.getOutputStream().write(buffer, 0, count);
        }
      }
    } finally {
      drop(from);
      drop(to);
    }
  }

  private void drop(Socket socket) {
    sockets.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void inBackground(Work work) {
    var thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // A closed socket is how each of these threads is told to end.
              }
            },
            "relay");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    server.close();
    set(State.CUT);
  }
}
