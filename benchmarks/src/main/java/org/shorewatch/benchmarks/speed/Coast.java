package org.shorewatch.benchmarks.speed;

import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.shorewatch.benchmarks.rig.Background;
import org.shorewatch.messaging.Topics;
import org.shorewatch.messaging.kafka.KafkaSettings;
import org.shorewatch.messaging.kafka.Publisher;
import org.shorewatch.messaging.radio.BitsRecord;
import org.shorewatch.messaging.radio.ReceiverStatus;
import org.shorewatch.messaging.radio.SoftBits;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.call.Call;
import org.shorewatch.protocol.dsc.call.CallEncoder;
import org.shorewatch.protocol.dsc.call.Identity;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.geo.Position;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Origin;

/**
 * What 200 sites with 7 channels each send: a status from every receiver each 5 s, and test calls
 * as noisy soft bits. Half the calls are on channel 70. Each is heard at three sites: well, fairly,
 * and too weakly to decode alone.
 */
final class Coast implements AutoCloseable {
  static final int SITES = 200;
  static final int USUAL_RATE = 300;
  static final List<Double> CHANNELS_KHZ =
      List.of(156_525.0, 2187.5, 4207.5, 6312.0, 8414.5, 12_577.0, 16_804.5);

  /** The mean log-likelihood of a bit; about 0.04%, 2% and 16% of them are wrong. */
  private static final float[] STRENGTHS = {22, 8, 2};

  private static final long TICK_MS = 20;
  private static final int STATUS_MS = 5000;

  private final Publisher publisher;
  private final Random random = new Random(7);
  private final float[] gaussians = new float[1 << 16];
  private final AtomicLong calls = new AtomicLong();
  private final AtomicLong bursts = new AtomicLong();
  private final Thread sender;
  private volatile int burstsPerSecond;
  private volatile boolean flooding;

  Coast(KafkaSettings kafka) {
    publisher = new Publisher(kafka);
    for (int i = 0; i < gaussians.length; i++) {
      gaussians[i] = (float) random.nextGaussian();
    }
    sender = Background.start("coast", this::run);
  }

  /**
   * When {@code fromOneSite}, all but 300 a second are different calls from one site on channel 70.
   */
  void send(int perSecond, boolean fromOneSite) {
    flooding = fromOneSite;
    burstsPerSecond = perSecond;
  }

  long calls() {
    return calls.get();
  }

  /** The sender of every call so far. */
  Set<String> ships() {
    return LongStream.range(0, calls()).mapToObj(Coast::ship).collect(Collectors.toSet());
  }

  /** A large odd step keeps the MMSIs distinct, and neighbours in time unlike. */
  private static String ship(long call) {
    return Long.toString(211_000_000 + call * 7_654_321 % 400_000_000);
  }

  long bursts() {
    return bursts.get();
  }

  private void run() throws InterruptedException {
    long start = System.nanoTime();
    double owed = 0;
    int receivers = SITES * CHANNELS_KHZ.size();
    long statuses = 0;
    for (long tick = 1; ; tick++) {
      TimeUnit.NANOSECONDS.sleep(
          start + TimeUnit.MILLISECONDS.toNanos(tick * TICK_MS) - System.nanoTime());
      owed += burstsPerSecond * TICK_MS / 1000.0;
      while (owed >= 1) {
        // Of 100 calls and 2,700 single bursts a second, one in 28 is a call from the coast.
        owed -= flooding && random.nextInt(28) != 0 ? sendFlood() : sendCall();
      }
      for (; statuses < tick * TICK_MS * receivers / STATUS_MS; statuses++) {
        sendStatus((int) (statuses % receivers));
      }
    }
  }

  private int sendCall() {
    boolean[] bits = nextCall();
    double khz =
        CHANNELS_KHZ.get(random.nextBoolean() ? 0 : 1 + random.nextInt(CHANNELS_KHZ.size() - 1));
    int site = random.nextInt(SITES);
    int first = random.nextInt(STRENGTHS.length);
    for (int copy = 0; copy < STRENGTHS.length; copy++) {
      sendBurst(bits, (site + copy) % SITES, khz, STRENGTHS[(first + copy) % STRENGTHS.length]);
    }
    return STRENGTHS.length;
  }

  private int sendFlood() {
    sendBurst(nextCall(), 0, Frequency.CHANNEL_70.khz(), STRENGTHS[0]);
    return 1;
  }

  private boolean[] nextCall() {
    String ship = ship(calls.getAndIncrement());
    return Framing.bits(
        CallEncoder.encode(
            Call.Enquiry.of(
                Call.Enquiry.Subject.TEST, Identity.of("002329990"), Identity.of(ship))),
        Symbols.NONE,
        0);
  }

  private void sendBurst(boolean[] bits, int site, double khz, float strength) {
    float[] llrs = new float[bits.length];
    float spread = (float) Math.sqrt(2 * strength);
    int noise = random.nextInt(gaussians.length - bits.length);
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = (bits[i] ? strength : -strength) + spread * gaussians[noise + i];
    }
    var unused =
        publisher.send(
            Topics.DSC_BURSTS,
            new BitsRecord(
                "load" + bursts.incrementAndGet(),
                "Site " + site,
                khz + " kHz",
                khz,
                Origin.SIMULATED,
                Instant.now(),
                10 * Math.log10(strength),
                0,
                SoftBits.of(llrs)));
  }

  private void sendStatus(int receiver) {
    int site = receiver / CHANNELS_KHZ.size();
    double khz = CHANNELS_KHZ.get(receiver % CHANNELS_KHZ.size());
    var unused =
        publisher.send(
            Topics.RECEIVER_STATUS,
            ReceiverStatus.working(
                "Site " + site,
                khz + " kHz",
                khz,
                Origin.SIMULATED,
                Instant.now(),
                new Position(40 + site * 0.1, -9),
                80.0,
                false));
  }

  @Override
  public void close() {
    sender.interrupt();
    publisher.close();
  }
}
