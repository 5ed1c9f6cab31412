package org.shorewatch.benchmarks.rig;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.shorewatch.edge.Edge;
import org.shorewatch.edge.EdgeSettings;
import org.shorewatch.edge.audio.PacedStream;
import org.shorewatch.edge.audio.SampleStream;
import org.shorewatch.edge.feed.SampleFeed;
import org.shorewatch.edge.receive.Site;
import org.shorewatch.edge.transmit.Transmitter;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.modem.fsk.FskModulator;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Coordinates;
import org.shorewatch.protocol.dsc.call.DistressCall;
import org.shorewatch.protocol.dsc.call.DistressInfo;
import org.shorewatch.protocol.dsc.call.FixTime;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.call.Nature;
import org.shorewatch.protocol.dsc.call.Telecommand;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;

/** A real edge on channel 70, fed in real time with noise and with the alerts that it is given. */
public final class Headland implements AutoCloseable {
  private static final int RATE_HZ = 16_000;
  private static final Position POSITION = new Position(50.2, -3.7);

  private record Alert(String mmsi, FloatBuffer audio) {}

  private final Queue<Alert> waiting = new ConcurrentLinkedQueue<>();
  private final Map<String, Long> lastBitNanos = new ConcurrentHashMap<>();
  private final List<Integer> transmitted = new CopyOnWriteArrayList<>();
  private final Edge edge;

  public Headland(String name, KafkaSettings kafka, Path folder) throws IOException {
    var site = new Site(name, POSITION, 100.0, Origin.SIMULATED);
    edge =
        Edge.start(
            new EdgeSettings(
                site,
                kafka,
                folder,
                List.of(
                    SampleFeed.mono(
                        () -> new PacedStream(new Audio()),
                        site.receiver("ch70", Frequency.CHANNEL_70))),
                List.of(new Radio())));
  }

  /** One copy, with no repeat to cover for a loss. */
  public void alert(String mmsi) {
    var distress =
        new DistressInfo(
            Nature.SINKING,
            Coordinates.of(POSITION),
            FixTime.of(LocalTime.now(ZoneOffset.UTC)),
            Telecommand.VHF_TELEPHONY);
    boolean[] bits =
        Framing.bits(
            CallEncoder.encode(new DistressCall.Alert(Identity.of(mmsi), distress)),
            Symbols.NONE,
            20);
    waiting.add(
        new Alert(
            mmsi,
            FloatBuffer.wrap(
                FskModulator.modulate(bits, Mode.DSC_VHF, RATE_HZ, Mode.NOMINAL_CENTRE_HZ))));
  }

  /** For each alert that has been on the air, when it ended, by {@link System#nanoTime}. */
  public Map<String, Long> lastBitNanos() {
    return lastBitNanos;
  }

  public boolean isQuiet() {
    return waiting.isEmpty();
  }

  /** A hash of the audio of each transmission. */
  public List<Integer> transmitted() {
    return transmitted;
  }

  @Override
  public void close() throws IOException {
    edge.close();
  }

  private final class Audio implements SampleStream {
    private final Random noise = new Random(7);
    private final long startNanos = System.nanoTime();
    private long samples;

    @Override
    public int rateHz() {
      return RATE_HZ;
    }

    @Override
    public int channels() {
      return 1;
    }

    @Override
    public int read(float[][] block) {
      for (int i = 0; i < block[0].length; i++, samples++) {
        block[0][i] = (float) (0.03 * noise.nextGaussian()) + 0.3f * signal();
      }
      return block[0].length;
    }

    private float signal() {
      Alert alert = waiting.peek();
      if (alert == null) {
        return 0;
      }
      float sample = alert.audio().get();
      if (!alert.audio().hasRemaining()) {
        // When the sample left the radio: the wait for its block to fill counts against us.
        lastBitNanos.put(alert.mmsi(), startNanos + Math.round(samples * 1e9 / RATE_HZ));
        waiting.remove();
      }
      return sample;
    }

    @Override
    public void close() {}
  }

  private final class Radio implements Transmitter {
    @Override
    public boolean isReal() {
      return false;
    }

    @Override
    public boolean covers(Frequency frequency) {
      return frequency.equals(Frequency.CHANNEL_70);
    }

    @Override
    public int rateHz() {
      return RATE_HZ;
    }

    @Override
    public void send(Frequency frequency, float[] audio) {
      transmitted.add(Arrays.hashCode(audio));
    }
  }
}
