package org.shorewatch.benchmarks.dsc;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.shorewatch.modem.air.RadioPath;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Mode;

/** Sends random calls through a scenario, one after another to one watch, and counts what came. */
final class Trials {
  private static final int SAMPLE_RATE = 8000;
  private static final int DOTS = 20;
  private static final double MISTUNING_HZ = 10;

  private final Scenario scenario;
  private final SplittableRandom random;
  private final Traffic traffic;
  private final Watch watch;

  /** By the second at which each began. */
  private final NavigableMap<Double, Symbols> sent = new TreeMap<>();

  private long samples;
  private int plain;

  Trials(Scenario scenario, long seed) {
    this.scenario = scenario;
    random = new SplittableRandom(seed);
    traffic = new Traffic(scenario.mode(), random);
    watch =
        new Watch(
            scenario.mode(),
            SAMPLE_RATE,
            scenario.sites(),
            OptionalDouble.of(Mode.NOMINAL_CENTRE_HZ));
  }

  /** The plain decoder succeeds if it reads any one copy, at any site. */
  void send(double snrDb, boolean alsoPlain) {
    Symbols call = scenario.repeats() > 1 ? traffic.alert() : traffic.any();
    sent.put((double) samples / SAMPLE_RATE, call);
    boolean[] once = Framing.bits(call, Symbols.NONE, DOTS);
    boolean[] bits = new boolean[once.length * scenario.repeats()];
    for (int i = 0; i < bits.length; i++) {
      bits[i] = once[i % once.length];
    }
    double gapBits = random.nextDouble(60, 120);
    boolean plainCopied = false;
    for (int site = 0; site < scenario.sites(); site++) {
      RadioPath path =
          scenario
              .path()
              .apply(
                  new RadioPath(scenario.mode(), SAMPLE_RATE, snrDb, random)
                      .centredOn(
                          Mode.NOMINAL_CENTRE_HZ + random.nextDouble(-MISTUNING_HZ, MISTUNING_HZ)));
      float[] signal = path.send(bits);
      watch.hear(site, signal);
      float[] gap = path.idle(gapBits);
      watch.hear(site, gap);
      samples += site == 0 ? signal.length + gap.length : 0;
      if (alsoPlain && !plainCopied) {
        float[] padded = Arrays.copyOf(signal, signal.length + SAMPLE_RATE / 10);
        plainCopied = PlainDecoder.decode(padded, scenario.mode(), SAMPLE_RATE).contains(call);
      }
    }
    plain += plainCopied ? 1 : 0;
  }

  Tally finish() {
    watch.flush();
    Tally tally = new Tally(sent.size(), plain);
    Set<Double> shown = new HashSet<>();
    Set<Double> copied = new HashSet<>();
    for (RecoveredCall call : watch.takeCalls()) {
      // A hundred bits make up for a start that was found a little early.
      double seconds = call.firstHeardAt().toEpochMilli() / 1e3 + 100.0 / scenario.mode().baud();
      Map.Entry<Double, Symbols> source = sent.floorEntry(seconds);
      boolean right = call.symbols().equals(source.getValue());
      tally.count(
          call,
          source.getValue(),
          call.ok() && right && copied.add(source.getKey()),
          !shown.add(source.getKey()));
    }
    return tally;
  }
}
