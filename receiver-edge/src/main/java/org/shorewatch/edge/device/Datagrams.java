package org.shorewatch.edge.device;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import org.jspecify.annotations.Nullable;

/** UDP datagrams, unicast or multicast, as one stream. */
public final class Datagrams extends BlockInput {
  /** In place of a frame length: each datagram ends a line of text. */
  public static final int LINES = 0;

  private static final int LARGEST_BYTES = 65_536;
  private static final int SOCKET_BUFFER_BYTES = 1 << 20;

  private final DatagramChannel channel;
  private final int frameBytes;
  private final ByteBuffer datagram = ByteBuffer.allocate(LARGEST_BYTES).limit(0);

  private Datagrams(DatagramChannel channel, int frameBytes) {
    this.channel = channel;
    this.frameBytes = frameBytes;
  }

  /** A multicast address is joined on {@code interfaceName}. */
  public static InputStream listen(Address address, @Nullable String interfaceName, int frameBytes)
      throws IOException {
    InetSocketAddress local = address.resolve();
    boolean v6 = address.host().contains(":");
    DatagramChannel channel =
        DatagramChannel.open(v6 ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
    try {
      boolean multicast = address.isMulticast();
      channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BUFFER_BYTES);
      // Several receivers share an IEC 61162-450 group; sharing a unicast port would split its
      // data.
      channel.setOption(StandardSocketOptions.SO_REUSEADDR, multicast);
      channel.bind(local);
      if (multicast) {
        NetworkInterface network =
            interfaceName == null ? null : NetworkInterface.getByName(interfaceName);
        if (network == null) {
          throw new IOException("there is no network interface '" + interfaceName + "'");
        }
        channel.join(local.getAddress(), network);
      }
      return new Datagrams(channel, frameBytes);
    } catch (IOException e) {
      channel.close();
      throw new IOException("cannot listen on " + address + ": " + e.getMessage(), e);
    }
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!datagram.hasRemaining()) {
      channel.receive(datagram.clear());
      if (frameBytes == LINES) {
        datagram.put((byte) '\n').flip();
      } else {
        // One stray byte would otherwise turn all later samples into noise.
        datagram.flip().limit(datagram.limit() - datagram.limit() % frameBytes);
      }
    }
    int count = Math.min(length, datagram.remaining());
    datagram.get(into, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
