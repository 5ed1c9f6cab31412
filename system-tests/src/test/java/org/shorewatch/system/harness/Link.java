package org.shorewatch.system.harness;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The network between a console and the platform, which a test can break. */
public final class Link implements AutoCloseable {
  private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final URI far;
  private volatile boolean dead;

  public Link(URI far) throws IOException {
    this.far = far;
    inBackground(this::accept);
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getLocalPort());
  }

  /** As a cable pulled further on: nothing arrives any more, and no connection is seen to end. */
  public void fail() {
    dead = true;
  }

  /** The old connections are reset, and new ones work. */
  public void mend() throws IOException {
    reset();
    dead = false;
  }

  @Override
  public void close() throws IOException {
    server.close();
    reset();
  }

  private void reset() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private void accept() throws IOException {
    while (!server.isClosed()) {
      Socket console = server.accept();
      var platform = new Socket(far.getHost(), far.getPort());
      sockets.addAll(List.of(console, platform));
      inBackground(() -> carry(console, platform));
      inBackground(() -> carry(platform, console));
    }
  }

  private void carry(Socket from, Socket to) throws IOException {
    byte[] buffer = new byte[65_536];
    try (from;
        to) {
      int count;
      while ((count = from.getInputStream().read(buffer)) >= 0) {
        if (!dead) {
          to.getOutputStream().write(buffer, 0, count);
        }
      }
    }
  }

  private interface Work {
    void run() throws IOException;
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
            });
    thread.setDaemon(true);
    thread.start();
  }
}
