package org.shorewatch.benchmarks.dsc;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.shorewatch.protocol.dsc.Symbols;
import org.shorewatch.protocol.dsc.frame.Framing;
import org.shorewatch.protocol.dsc.recovery.Burst;
import org.shorewatch.protocol.dsc.recovery.CallCombiner;
import org.shorewatch.protocol.dsc.recovery.RecoveredCall;
import org.shorewatch.protocol.radio.Frequency;
import org.shorewatch.protocol.radio.Mode;
import org.shorewatch.protocol.radio.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * The combiner at 300 bursts a second from 200 sites, all on one frequency. Each call reaches three
 * sites, half of them too weakly to be read alone, and one site floods with a wild clock.
 */
@Command(
    name = "dsc-load",
    description = "Measure the combiner's CPU time and memory under a heavy load.")
public final class DscLoadBenchmark implements Callable<Integer> {
  private static final int SITES = 200;
  private static final int COPIES = 3;
  private static final int CALLS_PER_MINUTE = 300 * 60 / (COPIES + 1);

  /** Mean soft bits: 2 is a bit error rate of 16%, and 10 is 1%. */
  private static final double WEAK = 2;

  private static final double STRONG = 10;

  @Option(names = "--minutes", description = "Minutes of traffic (default: 10).")
  int minutes = 10;

  private final SplittableRandom random = new SplittableRandom(1);
  private final Traffic traffic = new Traffic(Mode.DSC_VHF, random);
  private long bursts;

  @Override
  public Integer call() {
    CallCombiner combiner = new CallCombiner();
    System.out.printf("%6s %12s %12s %8s%n", "minute", "ms a burst", "calls found", "heap MB");
    for (int minute = 0; minute < minutes; minute++) {
      Set<Symbols> missing = new HashSet<>();
      List<Burst> load = minute(minute, missing);
      long start = Usage.cpuNanos();
      for (Burst burst : load) {
        combiner.accept(burst).stream()
            .filter(RecoveredCall::ok)
            .map(RecoveredCall::symbols)
            .forEach(missing::remove);
      }
      double each = (Usage.cpuNanos() - start) / 1e6 / load.size();
      load.clear();
      System.out.printf(
          Locale.ROOT,
          "%6d %12.2f %11.1f%% %8.0f%n",
          minute + 1,
          each,
          100 - 100.0 * missing.size() / CALLS_PER_MINUTE,
          Usage.heapMegabytes());
    }
    return 0;
  }

  private List<Burst> minute(int minute, Set<Symbols> sent) {
    List<Burst> load = new ArrayList<>();
    for (int i = 0; i < CALLS_PER_MINUTE; i++) {
      Instant now = Instant.EPOCH.plusMillis(60_000L * minute + 60_000L * i / CALLS_PER_MINUTE);
      Symbols call = traffic.any();
      sent.add(call);
      int nearest = random.nextInt(SITES);
      for (int copy = 0; copy < COPIES; copy++) {
        load.add(burst("site-" + (nearest + copy) % SITES, now, call));
      }
      load.add(
          burst(
              "flood",
              random.nextBoolean() ? now : now.plusSeconds(random.nextInt()),
              traffic.any()));
    }
    return load;
  }

  private Burst burst(String site, Instant at, Symbols call) {
    boolean[] bits = Framing.bits(call, Symbols.NONE, 0);
    double mean = random.nextBoolean() ? WEAK : STRONG;
    float[] llrs = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      llrs[i] = (float) random.nextGaussian(bits[i] ? mean : -mean, Math.sqrt(2 * mean));
    }
    return new Burst(
        "burst-" + bursts++, site, Frequency.CHANNEL_70, Origin.SIMULATED, at, llrs, 0, 0);
  }
}
