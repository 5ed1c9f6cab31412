package org.shorewatch.edge.device;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.OptionalDouble;
import org.shorewatch.edge.audio.PcmFormat;
import org.shorewatch.edge.audio.PcmStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.feed.Source;

/**
 * An RTL-SDR behind {@code rtl_tcp}. The server opens with twelve bytes that begin "RTL0", then
 * sends cu8 samples; a command is one byte and a big-endian 32-bit value.
 *
 * @param gainDb empty for the tuner's automatic gain
 * @param directSampling takes MF/HF from the Q input, past the tuner
 */
public record RtlTcp(
    Address server,
    long centreHz,
    int rateHz,
    OptionalDouble gainDb,
    int ppm,
    boolean directSampling)
    implements Source<SampleStream> {
  private static final int GREETING_BYTES = 12;
  private static final int GREETING_MS = 5000;
  private static final byte FREQUENCY = 0x01;
  private static final byte SAMPLE_RATE = 0x02;
  private static final byte MANUAL_GAIN = 0x03;
  private static final byte GAIN = 0x04;
  private static final byte CORRECTION = 0x05;
  private static final byte DIRECT_SAMPLING = 0x09;
  private static final int Q_INPUT = 2;

  /** The RTL2832U's resampler has a gap, and librtlsdr refuses any rate within it. */
  public static boolean supportsRate(int rateHz) {
    return (rateHz > 225_000 && rateHz <= 300_000) || (rateHz > 900_000 && rateHz <= 3_200_000);
  }

  @Override
  public SampleStream open() throws IOException {
    Socket socket = server.connect();
    try {
      socket.setSoTimeout(GREETING_MS);
      if (!new String(socket.getInputStream().readNBytes(GREETING_BYTES), US_ASCII)
          .startsWith("RTL0")) {
        throw new IOException("it does not greet as rtl_tcp does");
      }
      socket.setSoTimeout(0);
      socket.getOutputStream().write(commands());
      return new PcmStream(socket.getInputStream(), PcmFormat.named("cu8", 2, rateHz));
    } catch (IOException e) {
      socket.close();
      throw new IOException("no rtl_tcp is free at " + server + ": " + e.getMessage(), e);
    }
  }

  // Direct sampling comes first, because the tuner would refuse an MF/HF frequency.
  private byte[] commands() {
    ByteBuffer commands = ByteBuffer.allocate(gainDb.isPresent() ? 30 : 25);
    commands.put(DIRECT_SAMPLING).putInt(directSampling ? Q_INPUT : 0);
    commands.put(SAMPLE_RATE).putInt(rateHz);
    commands.put(CORRECTION).putInt(ppm);
    commands.put(FREQUENCY).putInt((int) centreHz);
    commands.put(MANUAL_GAIN).putInt(gainDb.isPresent() ? 1 : 0);
    gainDb.ifPresent(db -> commands.put(GAIN).putInt((int) Math.round(db * 10)));
    return commands.array();
  }
}
