package org.shorewatch.benchmarks.edge;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.navtex.code.Emission;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;

/** A radio on a loopback socket: noise, and one transmission in each loop of its samples. */
final class Station implements Closeable {
  private static final Symbols ALERT =
      Symbols.of(112, 23, 59, 99, 12, 30, 105, 15, 2, 70, 3, 31, 8, 29, 100, 127);
  private static final int BLOCKS_A_SECOND = 50;
  private static final int OFFSET_HZ = -275_000;

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final String settings;
  private volatile long lateNanos = Long.MAX_VALUE;

  private Station(String settings, byte[] loop, int bytesASecond) throws IOException {
    this.settings = settings;
    Thread thread = new Thread(() -> serve(loop, bytesASecond / BLOCKS_A_SECOND));
    thread.setDaemon(true);
    thread.start();
  }

  /** A distress alert, or a NAVTEX message, every 30 s: far more than any real channel carries. */
  static Station audio(Frequency frequency, int rateHz) throws IOException {
    float[] signal =
        FskModulator.modulate(
            bits(frequency.mode()), frequency.mode(), rateHz, Mode.NOMINAL_CENTRE_HZ);
    var random = new SplittableRandom(frequency.hz());
    ByteBuffer loop = ByteBuffer.allocate(30 * rateHz * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    for (int n = -rateHz; loop.hasRemaining(); n++) {
      loop.putShort(
          (short)
              (2000 * random.nextGaussian()
                  + (n >= 0 && n < signal.length ? 4000 * signal[n] : 0)));
    }
    return new Station(
        "frequency-khz: " + frequency.khz() + ", format: s16le, sample-rate: " + rateHz,
        loop.array(),
        rateHz * Short.BYTES);
  }

  /** A distress alert on channel 70 every 10 s, as cu8. */
  static Station iq(int rateHz) throws IOException {
    float[] tones =
        FskModulator.modulate(bits(Mode.DSC_VHF), Mode.DSC_VHF, rateHz, Mode.NOMINAL_CENTRE_HZ);
    var random = new SplittableRandom(70);
    ByteBuffer loop = ByteBuffer.allocate(10 * rateHz * 2);
    for (int n = -rateHz; loop.hasRemaining(); n++) {
      boolean keyed = n >= 0 && n < tones.length;
      double phase = keyed ? 2 * Math.PI * OFFSET_HZ * n / rateHz + 2 * tones[n] : 0;
      loop.put((byte) (128 + 8 * random.nextGaussian() + (keyed ? 10 * Math.cos(phase) : 0)));
      loop.put((byte) (128 + 8 * random.nextGaussian() + (keyed ? 10 * Math.sin(phase) : 0)));
    }
    return new Station(
        "frequency-khz: 156525, center-khz: 156800, format: cu8, sample-rate: " + rateHz,
        loop.array(),
        2 * rateHz);
  }

  private static boolean[] bits(Mode mode) {
    return mode == Mode.NAVTEX
        ? new Emission().message("EA42", Emission.TEST_LINE).bits()
        : Framing.bits(ALERT, Symbols.NONE, mode == Mode.DSC_VHF ? 20 : 200);
  }

  /** Its item in a site file. */
  String receiver() {
    return "{name: r"
        + server.getLocalPort()
        + ", tcp: '127.0.0.1:"
        + server.getLocalPort()
        + "', "
        + settings
        + "}";
  }

  /** An edge that falls behind holds up its socket. */
  boolean keptUp() {
    return lateNanos < 1_000_000_000;
  }

  private void serve(byte[] loop, int blockBytes) {
    try (Socket edge = server.accept()) {
      long due = System.nanoTime();
      for (int from = 0; ; from = (from + blockBytes) % loop.length) {
        edge.getOutputStream().write(loop, from, blockBytes);
        due += 1_000_000_000 / BLOCKS_A_SECOND;
        lateNanos = System.nanoTime() - due;
        LockSupport.parkNanos(-lateNanos);
      }
    } catch (IOException e) {
      lateNanos = Long.MAX_VALUE;
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
