package org.shorewatch.edge;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shorewatch.edge.device.Address;

/** Answers on loopback as the rigctld manual says, and notes each command. */
public final class FakeRigctld implements AutoCloseable {
  public final List<String> commands = new CopyOnWriteArrayList<>();
  public volatile String refused = "";

  private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());

  public FakeRigctld() throws IOException {
    new Thread(this::serve).start();
  }

  public Address address() {
    return new Address("127.0.0.1", server.getLocalPort());
  }

  private void serve() {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        var lines = new BufferedReader(new InputStreamReader(client.getInputStream(), US_ASCII));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          commands.add(line);
          client
              .getOutputStream()
              .write((line.equals(refused) ? "RPRT -9\n" : "RPRT 0\n").getBytes(US_ASCII));
        }
      } catch (IOException e) {
        // The client or the test has ended.
      }
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
